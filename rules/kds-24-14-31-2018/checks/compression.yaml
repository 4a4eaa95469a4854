# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: compression
job: {grade: SM355}
examples:
  - source: computed from the text
    given: {section: BH-300x300x10x15, grade: SM275, L: 5 m}
    cases:
      - {given: {P_u: 2270 kN}, expect: {phi_P_n: 2276.6 kN, verdict: pass}}
      - {given: {P_u: 2280 kN}, expect: {verdict: fail}}
      - {given: {limit_state: extreme-event}, expect: {phi_P_n: 2529.5 kN}}
