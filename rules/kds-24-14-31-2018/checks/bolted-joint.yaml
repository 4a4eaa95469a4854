# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: bolted_joint
job: {grade: SM355}
examples:
  - source: computed from the text
    given: {joint: slip-critical, surface: blasted, bolt: M20, bolt_grade: F10T, rows: 3, lines: 2, pitch: 70 mm,
            gauge: 80 mm, end_distance: 40 mm, edge_distance: 40 mm, t: 12 mm, grade: SM355}
    cases:
      - given: {V_u: 490 kN}
        expect: {phi_R_n_slip: 495 kN, phi_R_n_shear: 603.19 kN, phi_R_n_bearing: 1230.6 kN, verdict: pass}
      - {given: {V_u: 500 kN}, expect: {verdict: fail}}
      - {given: {T_u: 500 kN}, expect: {phi_R_n_tension: 1131 kN, verdict: pass}}
      - given: {V_u: 590 kN, capacity_protected: false, limit_state: extreme-event}
        expect: {slips: true, ratio: 0.97814, verdict: pass}
      - {given: {joint: bearing, V_u: 100 kN}, expect: {verdict: fail}} # KDS 14 31 25 allows none in a bridge
      - {given: {joint: bearing, bolt_grade: "4.6", V_u: 100 kN}, expect: {phi_R_n_shear: 196.04 kN}}
