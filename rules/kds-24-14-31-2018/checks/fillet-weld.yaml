# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: fillet_weld
job: {grade: SM355}
examples:
  - source: computed from the text
    given: {grade: SM355, t: 10 mm, t_edge: 10 mm, s: 6 mm, l: 150 mm, welds: 2}
    cases:
      - {given: {P_u: 270 kN}, expect: {phi_R_n: 272.64 kN, verdict: pass}}
      - {given: {P_u: 275 kN}, expect: {verdict: fail}}
      - {given: {limit_state: extreme-event}, expect: {phi_R_n: 340.8 kN}}
      - {given: {grade: HSB460}, expect: {phi_R_n: 311.59 kN}}
