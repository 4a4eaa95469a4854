# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flexure
title: {ko: 휨부재 검토, en: Member in flexure}
apply:
  reversed: {clause: flexural_strength, name: {ko: 반대 부호, en: reversed}, with: {M_ux: M_opposite}}
quantities:
  M_opposite:
    name: {ko: 부호가 반대인 모멘트, en: Moment of the opposite sign}
    unit: N*mm
    signed: true
    cases:
      - {when: top_compressed, value: -abs(M_ux_reverse)}
      - {value: abs(M_ux_reverse)}
  bends_about_x:
    name: {ko: x축 휨의 검토 여부, en: Flexure about x is checked}
    type: flag
    value: M_ux != 0 or M_uy == 0 or given(M_ux_reverse)
includes:
  - dimensions
  - steel_strengths
  - flexural_strength
  - combined
  - {use: reversed.about_x, when: reverses}
  - {use: reversed.combined, when: reverses}
  - {use: h_proportions, when: bends_about_x}
  - {use: reversed.h_proportions, when: reverses}
  - {use: moment_gradient, when: bends_about_x}
  - flexure_general
  - steels
check:
  needs:
    - {use: phi_M_nx, when: bends_about_x}
  results:
    - lambda_f
    - lambda_pf
    - lambda_rf
    - lambda_w
    - lambda_pw
    - flange_class
    - web_class
    - M_yx
    - M_px
    - flexural_strength.L_p
    - flexural_strength.L_r
    - C_b
    - M_nx
    - phi_M_nx
    - M_ny
    - phi_M_ny
    - {use: combined.interaction, when: combined.is_combined}
  job: {section: H-500x200x10x16, grade: SM490, L_b: 3 m, C_b: 1.0, M_ux: 400 kN*m}
examples:
  - source: computed from the text; both moments interact by eq. 7.1.1-2
    tolerance: 0.0001
    given: {F_y: 325 MPa, section: H-400x200x8x13, L_b: 5 m}
    cases:
      - given: {M_ux: 265 kN*m}
        expect: {verdict: pass, ratio: 0.97597, lambda_f: 7.6923, lambda_pf: 9.5437, lambda_rf: 25.115,
                 flange_class: compact, lambda_w: 42.75, lambda_pw: 94.433, web_class: compact, M_yx: 385.2 kN*m,
                 M_px: 431.03 kN*m, L_p: 2008.3 mm, L_r: 5741.4 mm, C_b: 1, M_nx: 301.69 kN*m, phi_M_nx: 271.52 kN*m}
      - {given: {M_ux: -280 kN*m}, expect: {verdict: fail, ratio: 1.0312}}
      - {given: {M_uy: 77 kN*m}, expect: {verdict: pass, ratio: 0.98356, M_ny: 86.986 kN*m, phi_M_ny: 78.287 kN*m}}
      - {given: {M_ux: 150 kN*m, M_uy: 34 kN*m}, expect: {verdict: pass, ratio: 0.98674}}
      - {given: {M_ux: 150 kN*m, M_uy: 36 kN*m}, expect: {verdict: fail, ratio: 1.0123}}
      - given: {M_ux: 280 kN*m, M_max: 280 kN*m, M_A: 210 kN*m, M_B: 280 kN*m, M_C: 210 kN*m}
        expect: {verdict: pass, ratio: 0.90747}
      - {given: {M_ux: 100 kN*m, M_ux_reverse: 280 kN*m}, expect: {verdict: fail, ratio: 1.0312}}
      - {given: {M_ux: 280 kN*m, segment: cantilever, C_b: 1.3}, expect: {verdict: refuse}}
      - {given: {C_b: 1}, expect: {verdict: computed, phi_M_nx: 271.52 kN*m}}
  - source: computed from the text; in reverse curvature each flange is checked in compression
    tolerance: 0.0001
    given: {F_y: 325 MPa, L_b: 5 m, shape: BH, d: 600 mm, t_w: 12 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 220 mm,
            t_f_bot: 16 mm}
    cases:
      - {given: {M_ux: 700 kN*m}, expect: {verdict: pass, ratio: 0.75441}}
      - {given: {M_ux: 700 kN*m, M_ux_reverse: 700 kN*m}, expect: {verdict: fail, M_opposite: -700 kN*m, ratio: 1.0213}}
      - given: {M_ux: -100 kN*m, M_ux_reverse: -700 kN*m}
        expect: {verdict: pass, M_opposite: 700 kN*m, ratio: 0.75441}
      - {given: {M_ux: 450 kN*m, M_ux_reverse: -450 kN*m, M_uy: 70 kN*m}, expect: {verdict: fail, ratio: 1.035}}
  - source: computed from the text; the limits of strong-axis flexure do not bind a moment about y alone
    tolerance: 0.0001
    given: {F_y: 325 MPa, L_b: 5 m}
    cases:
      - given: {section: BH-1700x400x6x20, M_ux: 100 kN*m}
        expect: {verdict: fail, h_proportions.unstiffened_web: fail}
      - {given: {section: BH-1700x400x6x20, M_uy: 100 kN*m}, expect: {verdict: pass, ratio: 0.21903}}
      - {given: {shape: C, d: 200 mm, b_f: 90 mm, t_w: 8 mm, t_f: 9 mm, M_uy: 5 kN*m}, expect: {ratio: 0.2927}}
      - {given: {shape: C, d: 200 mm, b_f: 90 mm, t_w: 8 mm, t_f: 9 mm}, expect: {verdict: out-of-scope}}
