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
  I_yc: {name: {ko: 압축플랜지의 y축 단면2차모멘트, en: Moment of inertia of the compression flange about y}, unit: mm^4, value: t_fc*b_fc**3/12}
  F_L:
    name: {ko: 비탄성 좌굴이 시작되는 응력, en: Stress at which buckling becomes inelastic}
    unit: MPa
    table: 6.2.1.1.1-2
    erratum: {ko: 주2의 0.7F_yzz는 0.7F_y이고 조건은 S_xt/S_xc < 0.7이다., en: 'In note 2, 0.7 F_yzz is 0.7 F_y, and the condition is S_xt/S_xc < 0.7.'}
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
        erratum: {ko: 원문의 깨진 분수식을 2024년판에 따라 복원하였다., en: The fraction is broken in the text; it is as the 2024 edition has it.}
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
      - [L, 0.54*sqrt(E/F_y), 0.91*sqrt(E/F_y), {erratum: {ko: 자유돌출판 ③의 C형강은 ㄱ형강이다., en: Unstiffened row 3 has a channel for an angle.}}]
      - [B, 1.12*sqrt(E/F_y), 1.40*sqrt(E/F_y)]
      - [P, 0.07*E/F_y, 0.31*E/F_y]
  - table: 6.2.1.1.1-2
    by: [shape]
    gives: [lambda_pw, lambda_rw]
    rows:
      - [[H, BH, C], 3.76*sqrt(E/F_y), 5.70*sqrt(E/F_y)]
      - [[T, 2L], 0.84*sqrt(E/F_y), 1.03*sqrt(E/F_y), {erratum: {ko: 자유돌출판 ⑤의 플랜지는 스템이다., en: Unstiffened row 5 has a tee's flange for its stem.}}]
      - [B, 2.42*sqrt(E/F_y), 5.70*sqrt(E/F_y)]
