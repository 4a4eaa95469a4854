# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: pile
job: {grade: STP275}
examples:
  - source: computed from the text
    given: {section: BH-300x300x10x15, grade: SM275, K: 1, L_free: 3 m, L_fixity: 2 m, driving: good}
    cases:
      - {given: {P_u: 1500 kN}, expect: {phi_P_n: 1517.7 kN, verdict: pass}}
      - {given: {P_u: 1500 kN, driving: severe}, expect: {phi_P_n: 1264.8 kN, verdict: fail}}
      - {given: {P_u: 800 kN, M_uy: 80 kN*m}, expect: {P_r: 1770.7 kN, M_ry: 187.48 kN*m, verdict: pass}}
      - {given: {P_u: 800 kN, P_drive: 2900 kN}, expect: {P_drive_max: 2895.8 kN, verdict: fail}}
      - {given: {P_u: 800 kN, A_n: 10000 mm^2, T_drive: 2470 kN}, expect: {verdict: pass}}
      - {given: {P_u: 800 kN, A_n: 10000 mm^2, T_drive: 2480 kN}, expect: {verdict: fail}}
      - {given: {P_u: 2500 kN, limit_state: extreme-event}, expect: {phi_P_n: 2529.5 kN, verdict: pass}}
      - given: {section: BH-600x500x50x90, grade: SM355-TMC, P_u: 800 kN, P_drive: 2900 kN} # for a bridge only
        expect: {P_drive_max: 35464 kN, verdict: pass}
