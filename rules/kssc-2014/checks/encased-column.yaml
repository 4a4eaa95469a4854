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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, b: 600 mm, h: 700 mm, bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_y: 315 MPa,
            F_yr: 400 MPa, f_ck: 27 MPa, E_c: 26700 MPa, tie: D10, tie_spacing: 300 mm, L: 4000 mm}
    cases:
      - expect: {A_s: 11700 mm^2, C_1: 0.156533, P_no: 15348.6 kN, EI_eff: 8.88627e13 N*mm^2, P_e: 54815 kN,
                 P_n: 13651.2 kN, phi_P_n: 10238.4 kN, verdict: computed}
      - {given: {P_u: 10000 kN}, expect: {verdict: pass, ratio: 0.976715, tension: not-applicable}}
      - {given: {P_u: 11000 kN}, expect: {verdict: fail, ratio: 1.07439}}
      - {given: {P_u: 5000 kN, L_x: 8000 mm}, expect: {verdict: pass, ratio: 0.5789}}
      - {given: {P_u: 10000 kN, F_y: 650 MPa, tie_spacing: 150 mm}, expect: {verdict: pass, ratio: 0.921542}}
      - {given: {P_u: 10000 kN, F_y: 650 MPa}, expect: {verdict: fail, ratio: 0.921542}}
      - {given: {P_u: 5000 kN, A_sr: 0 mm^2}, expect: {verdict: fail}}
      - {given: {P_u: 5000 kN, f_ck: 18 MPa}, expect: {verdict: out-of-scope}}
      - {given: {P_ut: 5000 kN}, expect: {verdict: pass, ratio: 0.908118, phi_P_nt: 5505.89 kN, compressed: false}}
      - {given: {P_ut: 5600 kN}, expect: {verdict: fail}}
      - {given: {P_u: 11000 kN, P_ut: 1000 kN}, expect: {verdict: fail}}
