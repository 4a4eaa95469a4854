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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-400x400x12, F_y: 325 MPa, f_ck: 30 MPa, E_c: 27500 MPa, L: 4000 mm}
    cases:
      - expect: {A_s: 17004.9 mm^2, wall_class: compact, C_2: 0.85, C_3: 0.81322, P_no: 9160.36 kN,
                 EI_eff: 1.24713e14 N*mm^2, P_e: 76929.4 kN, P_n: 8715.01 kN, phi_P_n: 6536.26 kN, verdict: computed}
      - {given: {P_u: 6400 kN}, expect: {verdict: pass, ratio: 0.979154, tension: not-applicable}}
      - {given: {P_u: 6700 kN}, expect: {verdict: fail, ratio: 1.02505}}
      - {given: {section: P-1000x7, P_u: 10000 kN}, expect: {verdict: pass, ratio: 0.602693}}
      - {given: {section: P-1100x6, P_u: 1000 kN}, expect: {verdict: fail}}
      - {given: {section: H-300x300x10x15, P_u: 1000 kN}, expect: {verdict: out-of-scope}}
      - {given: {A_g: 160000 mm^2, P_u: 7000 kN}, expect: {verdict: refuse}}
      - {given: {P_ut: 4800 kN}, expect: {verdict: pass, ratio: 0.965031, phi_P_nt: 4973.93 kN, compressed: false}}
      - {given: {P_ut: 5100 kN}, expect: {verdict: fail}}
      - {given: {P_u: 6700 kN, P_ut: 1000 kN}, expect: {verdict: fail}}
