# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tension
title: {ko: 인장부재 검토, en: Member in tension}
apply:
  bolts: {clause: joint_details, with: {t_ply: t_ply}}
quantities:
  t_ply:
    name: {ko: 볼트가 지나는 가장 얇은 판의 두께, en: Thinnest plate that the bolts pass through}
    unit: mm
    cases:
      - when: shape in ["L", "2L", "PL", "B", "P"] or (given(connected) and connected == "web")
        overrides: true
        value: t_w
      - when: given(connected) and connected == "flanges"
        overrides: true
        value: min(t_f_top, t_f_bot)
      - when: shape in ["H", "BH", "C", "T"]
        value: min(t_w, t_f_top, t_f_bot)
      - value: ask
includes:
  - dimensions
  - steel_strengths
  - tensile_strength
  - net_area
  - shear_lag
  - {use: bolts, when: bolted}
  - tension_slenderness
  - {use: built_up_tension.component, when: shape == "2L"}
  - steels
check:
  needs: [tensile_strength.phi_P_n]
  results: [A_n, U, A_e, tensile_strength.phi_P_n_yield, tensile_strength.phi_P_n_rupture, tensile_strength.phi_P_n]
  job: {section: L-120x120x8, grade: SS400, L: 3 m, connected: one-leg, bolt: M20, rows: 4, pitch: 70 mm, P_u: 300 kN}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SM490, connected: one-leg, bolt: M20, rows: 3,
            pitch: 60 mm}
    cases:
      - given: {P_u: 400 kN}
        expect: {verdict: pass, ratio: 0.85139, A_n: 1680 mm^2, U: 0.760965, A_e: 1278.42 mm^2,
                 phi_P_n_yield: 538.65 kN, phi_P_n_rupture: 469.82 kN, phi_P_n: 469.82 kN}
      - {given: {P_u: 480 kN}, expect: {verdict: fail, ratio: 1.02167}}
      - {expect: {verdict: computed}}
      - {given: {P_u: 100 kN, pitch: 48 mm}, expect: {verdict: fail, joint_details.bolt_pitch: fail}}
      - {given: {P_u: 100 kN, end_distance: 123 mm}, expect: {t_ply: 10 mm, verdict: fail, joint_details.end: fail}}
  - source: computed from the text
    given: {section: BH-300x200x8x12, bolt: M20}
    cases:
      - {given: {connected: flanges}, expect: {t_ply: 12 mm}}
      - {given: {connected: web}, expect: {t_ply: 8 mm}}
      - {given: {connected: all}, expect: {t_ply: 8 mm}}
      - {given: {connected: flanges, t_f_bot: 16 mm}, expect: {t_ply: 12 mm}}
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - given: {shape: 2L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SM490, connected: all, a: 6 m, P_u: 500 kN}
        expect: {verdict: pass, ratio: 0.464123, built_up_tension.component: exceeded}
      - given: {shape: 2L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SM490, connected: one-leg, bolt: M20, rows: 3,
                pitch: 60 mm}
        expect: {A_n: 3360 mm^2, phi_P_n: 939.639 kN}
      - {given: {shape: other, bolt: M20}, expect: {t_ply: incomplete}}
