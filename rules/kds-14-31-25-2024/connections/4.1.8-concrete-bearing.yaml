# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: concrete_bearing
renumber: {9.1.8: 4.1.8, 9.1.8-1: 4.1-25, 9.1.8-2: 4.1-26}
mended: [P_p]
quantities:
  plain_concrete: {name: {ko: 무근콘크리트인지 여부, en: The concrete has no reinforcement}, type: flag, default: true}
  phi_c:
    cases:
      - {when: plain_concrete, value: 0.55}
      - {when: not plain_concrete, value: 0.65}
examples:
  - source: computed from the text
    given: {f_ck: 24 MPa, A_1: 250000 mm^2}
    cases:
      - {given: {plain_concrete: false}, expect: {phi_P_p: 3315 kN}}
      - {given: {plain_concrete: true}, expect: {phi_P_p: 2805 kN}}
      - {given: {A_2: 1000000 mm^2}, expect: {phi_P_p: 5610 kN}}
