# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: load_transfer
renumber: {4.4.3.1: 4.1.6.1}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-600x14, F_y: 325 MPa, f_ck: 30 MPa, A_sr: 4000 mm^2, F_yr: 400 MPa, L: 4000 mm,
            applied_to: steel, mechanism: bond}
    cases:
      - {given: {P_u: 1500 kN}, expect: {verdict: pass, ratio: 0.726903, P_no: 18389.1 kN}}
      - {given: {P_u: 2200 kN}, expect: {verdict: fail}}
