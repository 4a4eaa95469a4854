# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: steel_core
renumber: {C12.1.7.1.1: 4.9.1.1, C12.1.7.1: 4.9.1, C12.1.7.5: 4.9.5}
mended: [toughness]
quantities:
  phi_P_n:
    value: 0.90*P_ysc
    erratum: {ko: 원문은 φ_c의 값을 φ_v = 0.90으로 적었다., en: The text gives the 0.90 of phi_c under the name phi_v.}
examples:
  - source: computed from the text
    cases:
      - {given: {F_ysc: 290 MPa, A_sc: 4000 mm^2, P_u: 1000 kN}, expect: {phi_P_n: 1044 kN, strength: 0.957854}}
