# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flexure_class
clause: "6.2.1.1.1"
title: {ko: 휨재 단면의 폭두께비 제한, en: Classification in flexure}
shared: true
quantities:
  b_fc: {name: {ko: 압축플랜지의 폭, en: Width of the compression flange}, unit: mm}
  t_fc: {name: {ko: 압축플랜지의 두께, en: Thickness of the compression flange}, unit: mm}
  b_ft: {name: {ko: 인장플랜지의 폭, en: Width of the tension flange}, unit: mm}
  t_ft: {name: {ko: 인장플랜지의 두께, en: Thickness of the tension flange}, unit: mm}
  S_xc: {name: {ko: 압축측 탄성단면계수, en: Elastic modulus to the compression side}, unit: mm^3}
  S_xt: {name: {ko: 인장측 탄성단면계수, en: Elastic modulus to the tension side}, unit: mm^3}
  I_yc:
    name: {ko: 압축플랜지의 y축 단면2차모멘트, en: Moment of inertia of the compression flange about y}
    unit: mm^4
    value: t_fc*b_fc**3/12
  F_L:
    name: {ko: 비탄성 좌굴이 시작되는 응력, en: Stress at which buckling becomes inelastic}
    unit: MPa
    table: 6.2.1.1.1-2
    erratum:
      ko: 주2의 0.7F_yzz는 0.7F_y이고 조건은 S_xt/S_xc < 0.7이다.
      en: 'In note 2, 0.7 F_yzz is 0.7 F_y, and the condition is S_xt/S_xc < 0.7.'
    cases:
      - {when: web_class == "slender", value: 0.7*F_y}
      - {value: other_h.F_L, jump: 29%}
  lambda_f:
    name: {ko: 플랜지의 폭두께비, en: Slenderness of the flange}
    uncovered: true
    cases:
      - {when: is_H, value: b_fc/(2*t_fc), overrides: true}
      - {when: shape == "L", value: b_l/t, overrides: true}
      - when: shape not in ["PL", "RB", "other"]
        value: b_out/t_out
  lambda_pf: {name: {ko: 조밀 플랜지의 한계 폭두께비, en: Limit for a compact flange}, uncovered: true}
  lambda_rf: {name: {ko: 비조밀 플랜지의 한계 폭두께비, en: Limit for a noncompact flange}, uncovered: true}
  lambda_w:
    name: {ko: 웨브의 폭두께비, en: Slenderness of the web}
    when: shape in ["H", "BH", "C", "T", "2L", "B"]
    value: h_c/t_w
  lambda_pw:
    name: {ko: 조밀 웨브의 한계 폭두께비, en: Limit for a compact web}
    table: 6.2.1.1.1-2
    uncovered: true
    cases:
      - when: unequal_flanges and h_p > 0
        overrides: true
        value: h_c/h_p*sqrt(E/F_y)/(0.54*flexural_strength.M_plastic/M_yx - 0.09)**2
        at_most: lambda_rw
        erratum:
          ko: 원문의 깨진 분수식을 2024년판에 따라 복원하였다.
          en: The fraction is broken in the text; it is as the 2024 edition has it.
      - when: unequal_flanges and h_p <= 0
        overrides: true
        value: lambda_rw
        reading:
          ko: 소성중립축이 압축플랜지 안에 있으면 식의 극한인 λ_r로 보았다.
          en: With the plastic neutral axis in the compression flange, the formula's limit lambda_r is taken.
  lambda_rw: {name: {ko: 비조밀 웨브의 한계 폭두께비, en: Limit for a noncompact web}, uncovered: true}
  flange_class:
    name: {ko: 플랜지의 분류, en: Class of the flange}
    choices: [compact, noncompact, slender]
    cases:
      - {when: lambda_f <= lambda_pf, value: compact}
      - {when: lambda_pf < lambda_f <= lambda_rf, value: noncompact}
      - {when: lambda_f > lambda_rf, value: slender}
  web_class:
    name: {ko: 웨브의 분류, en: Class of the web}
    choices: [compact, noncompact, slender]
    cases:
      - {when: lambda_w <= lambda_pw, value: compact}
      - {when: lambda_pw < lambda_w <= lambda_rw, value: noncompact}
      - {when: lambda_w > lambda_rw, value: slender}
tables:
  - by: [sense_matters, top_compressed]
    gives: [b_fc, t_fc, b_ft, t_ft, S_xc, S_xt]
    rows:
      - [false, any, b_f_top, t_f_top, b_f_top, t_f_top, S_x, S_x]
      - [true, true, b_f_top, t_f_top, b_f_bot, t_f_bot, S_top, S_bot]
      - [true, false, b_f_bot, t_f_bot, b_f_top, t_f_top, S_bot, S_top]
  - table: 6.2.1.1.1-2
    by: [shape]
    gives: [lambda_pf, lambda_rf]
    rows:
      - [[H, C, T, 2L], 0.38*sqrt(E/F_y), 1.0*sqrt(E/F_y)]
      - [BH, 0.38*sqrt(E/F_y), 0.95*sqrt(k_c*E/F_L)]
      - [L, 0.54*sqrt(E/F_y), 0.91*sqrt(E/F_y),
         {erratum: {ko: 자유돌출판 ③의 C형강은 ㄱ형강이다., en: Unstiffened row 3 has a channel for an angle.}}]
      - [B, 1.12*sqrt(E/F_y), 1.40*sqrt(E/F_y)]
      - [P, 0.07*E/F_y, 0.31*E/F_y]
  - table: 6.2.1.1.1-2
    by: [shape]
    gives: [lambda_pw, lambda_rw]
    rows:
      - [[H, BH, C], 3.76*sqrt(E/F_y), 5.70*sqrt(E/F_y)]
      - [[T, 2L], 0.84*sqrt(E/F_y), 1.03*sqrt(E/F_y),
         {erratum: {ko: 자유돌출판 ⑤의 플랜지는 스템이다., en: Unstiffened row 5 has a tee's flange for its stem.}}]
      - [B, 2.42*sqrt(E/F_y), 5.70*sqrt(E/F_y)]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - given: {section: H-400x200x8x13}
        expect: {lambda_f: 7.6923, lambda_pf: 9.5437, lambda_rf: 25.115, flange_class: compact, lambda_w: 42.75,
                 lambda_pw: 94.433, lambda_rw: 143.16, web_class: compact, b_fc: 200 mm, t_fc: 13 mm, b_ft: 200 mm,
                 t_ft: 13 mm, S_xc: 1185200 mm^3, S_xt: 1185200 mm^3}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm}
        expect: {lambda_f: 7.2727, lambda_pf: 9.5437, lambda_rf: 25.115, flange_class: compact, lambda_w: 23.733,
                 lambda_pw: 94.433, lambda_rw: 143.16, web_class: compact}
      - given: {section: BH-800x400x8x12}
        expect: {lambda_f: 16.667, lambda_pf: 9.5437, lambda_rf: 18.174, flange_class: noncompact, lambda_w: 97,
                 lambda_pw: 94.433, lambda_rw: 143.16, web_class: noncompact, F_L: 227.5 MPa}
      - given: {section: B-400x200x6}
        expect: {lambda_f: 32.842, lambda_pf: 28.129, lambda_rf: 35.161, flange_class: noncompact, lambda_w: 68.685,
                 lambda_pw: 60.779, lambda_rw: 143.16, web_class: noncompact}
      - given: {section: P-267.4x6}
        expect: {lambda_f: 47.921, lambda_pf: 44.154, lambda_rf: 195.54, flange_class: noncompact,
                 lambda_w: not-applicable}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 10 mm, t_f: 16 mm}
        expect: {lambda_f: 6.25, lambda_pf: 9.5437, lambda_rf: 25.115, flange_class: compact, lambda_w: 15,
                 lambda_pw: 21.097, lambda_rw: 25.869, web_class: compact}
      - given: {section: 2L-75x75x6}
        expect: {lambda_f: 12.5, lambda_pf: 9.5437, lambda_rf: 25.115, flange_class: noncompact, lambda_w: 12.5,
                 lambda_pw: 21.097, lambda_rw: 25.869, web_class: compact}
      - given: {section: L-150x90x9}
        expect: {lambda_f: 16.667, lambda_pf: 13.562, lambda_rf: 22.855, flange_class: noncompact}
  - source: computed from the text; each side of each limit
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - {given: {section: BH-960x190x10x10}, expect: {flange_class: compact, web_class: compact}}
      - {given: {section: BH-980x195x10x10}, expect: {flange_class: noncompact, web_class: noncompact}}
      - {given: {section: BH-1440x330x10x10}, expect: {flange_class: noncompact, web_class: noncompact}}
      - {given: {section: BH-1470x345x10x10}, expect: {flange_class: slender, web_class: slender}}
  - source: computed from the text; singly symmetric, with M_y at first yield of either flange
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - given: {shape: BH, d: 900 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 25 mm, b_f_bot: 250 mm, t_f_bot: 16 mm,
                M_ux: 100 kN*m}
        expect: {lambda_f: 8, lambda_pf: 9.5437, lambda_rf: 19.643, flange_class: compact, lambda_w: 75.394,
                 lambda_pw: 143.16, lambda_rw: 143.16, web_class: compact, b_fc: 400 mm, t_fc: 25 mm, b_ft: 250 mm,
                 t_ft: 16 mm, S_xc: 8576500 mm^3, S_xt: 4884500 mm^3, I_yc: 133330000 mm^4, F_L: 185.1 MPa}
      - given: {shape: BH, d: 900 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 25 mm, b_f_bot: 250 mm, t_f_bot: 16 mm,
                M_ux: -100 kN*m}
        expect: {lambda_f: 7.8125, lambda_pf: 9.5437, lambda_rf: 17.718, flange_class: compact, lambda_w: 139.36,
                 lambda_pw: 43.72, lambda_rw: 143.16, web_class: noncompact, b_fc: 250 mm, t_fc: 16 mm, b_ft: 400 mm,
                 t_ft: 25 mm, S_xc: 4884500 mm^3, S_xt: 8576500 mm^3, I_yc: 20833000 mm^4, F_L: 227.5 MPa}
      - given: {shape: BH, d: 1500 mm, t_w: 7 mm, b_f_top: 430 mm, t_f_top: 25 mm, b_f_bot: 250 mm, t_f_bot: 16 mm,
                M_ux: 100 kN*m}
        expect: {web_class: slender, F_L: 227.5 MPa, lambda_rf: 16.871}
      - given: {shape: BH, d: 600 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 20 mm, b_f_bot: 300 mm, t_f_bot: 15 mm,
                M_ux: 100 kN*m}
        expect: {lambda_pw: 143.16}
  - source: computed from the text; lambda_pw is lambda_rw where the plastic neutral axis is in the flange
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - given: {shape: BH, d: 600 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 30 mm, b_f_bot: 200 mm, t_f_bot: 12 mm,
                M_ux: 100 kN*m}
        expect: {lambda_pw: 143.16}
