# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_column
title: {ko: 충전형 합성기둥 검토, en: Filled column}
quantities:
  P_ut: {name: {ko: 소요인장강도, en: Required tensile strength}, unit: N, min: 0, demand: true, default: 0}
  phi_P_nt: filled_tension.phi_P_n
  compressed:
    name: {ko: 압축강도를 구하는지 여부, en: The compressive strength is wanted}
    type: flag
    value: P_u > 0 or P_ut == 0
includes:
  - dimensions
  - steel_strengths
  - filled_limits
  - {use: filled_strength, when: compressed}
  - {use: effective_length, when: compressed}
  - steels
requirements:
  tension: {name: {ko: 인장, en: Tension}, clause: "5.8.2.2.3", when: P_ut > 0, require: P_ut <= phi_P_nt}
check:
  needs: [{use: filled_strength.phi_P_n, when: compressed}]
  results:
    - filled_section.A_s
    - filled_strength.wall_class
    - filled_strength.C_2
    - filled_strength.C_3
    - filled_strength.P_no
    - {use: filled_strength.EI_eff, when: compressed}
    - {use: filled_strength.P_e, when: compressed}
    - {use: filled_strength.P_n, when: compressed}
    - {use: filled_strength.phi_P_n, when: compressed}
    - {use: phi_P_nt, when: P_ut > 0}
  job: {section: B-400x400x12, F_y: 325 MPa, f_ck: 30 MPa, E_c: 27500 MPa, L: 4 m, P_u: 5000 kN}
