# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: deck_rib
examples:
  - source: computed from the text
    given: {grade: SM355, orthotropic_details.t_d: 14 mm, orthotropic_details.t_r: 8 mm}
    cases:
      - {given: {S_rib: 600000 mm^3}, expect: {M_rr: 213 kN*m}}
      - {given: {orthotropic_details.t_d: 18 mm}, expect: {F_y_deck: 345 MPa}}
      - {given: {grade: SM355-TMC, orthotropic_details.t_r: 90 mm}, expect: {F_y_deck: 355 MPa}}
