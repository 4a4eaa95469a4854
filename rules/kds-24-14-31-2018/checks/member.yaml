# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: member
job: {grade: SM355}
examples:
  - source: computed from the text
    given: {section: BH-300x300x10x15, grade: SM275, L: 5 m}
    cases:
      - given: {P_uc: 1000 kN, M_uy: 88 kN*m, V_u: 100 kN}
        expect: {phi_P_n: 2276.6 kN, phi_M_ny: 187.48 kN*m, phi_V_n: 430.65 kN, verdict: pass}
      - {given: {P_uc: 1000 kN, M_uy: 120 kN*m}, expect: {verdict: fail}}
