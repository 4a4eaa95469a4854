# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_column
title: {ko: 매입형 합성기둥 검토, en: Encased column}
quantities:
  # Here b and h are the sizes of the concrete, not those of a plate or a web.
  b: encased_section.b
  h: encased_section.h
  P_ut: {name: {ko: 소요인장강도, en: Required tensile strength}, unit: N, min: 0, demand: true, default: 0}
  phi_P_nt: encased_tension.phi_P_n
  compressed:
    name: {ko: 압축강도를 구하는지 여부, en: The compressive strength is wanted}
    type: flag
    value: P_u > 0 or P_ut == 0
includes:
  - dimensions
  - steel_strengths
  - encased_limits
  - {use: encased_strength, when: compressed}
  - {use: effective_length, when: compressed}
  - steels
requirements:
  tension: {name: {ko: 인장, en: Tension}, clause: "5.8.2.1.3", when: P_ut > 0, require: P_ut <= phi_P_nt}
check:
  needs: [{use: encased_strength.phi_P_n, when: compressed}]
  results:
    - encased_section.A_s
    - encased_strength.C_1
    - encased_strength.P_no
    - {use: encased_strength.EI_eff, when: compressed}
    - {use: encased_strength.P_e, when: compressed}
    - {use: encased_strength.P_n, when: compressed}
    - {use: encased_strength.phi_P_n, when: compressed}
    - {use: phi_P_nt, when: P_ut > 0}
  job: {section: H-300x300x10x15, grade: SM490, f_ck: 27 MPa, E_c: 26700 MPa, b: 600 mm, h: 600 mm, bar: D25,
        bars_per_face: 3, bar_inset: 65 mm, F_yr: 400 MPa, tie: D10, tie_spacing: 300 mm, L: 4 m, P_u: 7000 kN}
