# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_welded_splice
job: {grade: SM355}
examples:
  - source: computed from the text
    given: {grade: SM355, b: 500 mm, t: 25 mm, offset: 7 mm, taper_length: 35 mm}
    cases:
      - {given: {force: tension, P_u: 4000 kN}, expect: {phi_P_n: 4096.9 kN, phi_V_n: 3123.8 kN, verdict: pass}}
      - {given: {force: compression, P_u: 4000 kN}, expect: {phi_P_n: 3881.2 kN, verdict: fail}}
