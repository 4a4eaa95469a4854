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
