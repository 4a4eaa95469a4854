# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: tension
job: {grade: SM275}
examples:
  - source: computed from the text
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SM355, L: 2 m, connected: one-leg, bolt: M20, rows: 3,
            pitch: 60 mm}
    cases:
      - {given: {P_u: 495 kN}, expect: {phi_P_n_yield: 640.77 kN, phi_P_n_rupture: 501.14 kN, verdict: pass}}
      - {given: {P_u: 505 kN}, expect: {verdict: fail}}
      - {given: {limit_state: extreme-event}, expect: {phi_P_n_yield: 674.5 kN, phi_P_n_rupture: 626.43 kN}}
