# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_flexure
clause: "6.2.1.1.7"
title: {ko: 각형강관, en: Rectangular tubes and boxes}
applies: shape == "B"
erratum:
  ko: b와 h는 5.1.1.2(4)의 평탄부 폭이고, 단면계수는 휨축에 대한 값이다.
  en: The widths b and h are the flat ones of 5.1.1.2(4), and each modulus is about the axis of bending.
quantities:
  depth: H
  b: b_out
  I: I_x
  S: S_x
  Z: Z_x
  M_p: {eq: 6.2.1.1.7-1, value: F_y*Z}
  b_e:
    eq: 6.2.1.1.7-4
    value: 1.92*t_f*sqrt(E/F_y)*(1 - 0.38/(b/t_f)*sqrt(E/F_y))
    at_most: b
    erratum: {ko: 원문의 1.92t는 1.92t_f이다., en: The text has 1.92 t for 1.92 t_f.}
  A_lost: {name: {ko: 압축플랜지의 무효 면적, en: Ineffective area of the compression flange}, unit: mm^2, min: 0, value: (b - b_e)*t_f}
  shift: {name: {ko: 중립축의 이동량, en: Shift of the neutral axis}, unit: mm, min: 0, value: A_lost*(depth - t_f)/2/(A_g - A_lost)}
  I_eff:
    name: {ko: 유효 단면2차모멘트, en: Effective moment of inertia}
    unit: mm^4
    value: I - A_lost*(t_f**2/12 + ((depth - t_f)/2)**2) - (A_g - A_lost)*shift**2
  S_eff: {name: {ko: 유효단면계수, en: Effective section modulus}, unit: mm^3, value: I_eff/(depth/2 + shift)}
  M_n_flange:
    when: flange_class != "compact"
    cases:
      - when: flange_class == "noncompact"
        eq: 6.2.1.1.7-2
        value: M_p - (M_p - F_y*S)*(3.57*b/t_f*sqrt(F_y/E) - 4.0)
        at_most: M_p
      - when: flange_class == "slender"
        eq: 6.2.1.1.7-3
        value: F_y*S_eff
        jump: 0.2%
  M_n_web:
    when: web_class != "compact"
    eq: 6.2.1.1.7-5
    value: M_p - (M_p - F_y*S)*(0.305*h/t_w*sqrt(F_y/E) - 0.738)
    at_most: M_p
  M_n:
    guards:
      - require: web_class != "slender"
        else: out-of-scope
        why: {ko: 웨브가 세장한 각형강관의 휨은 규정이 없다, en: No provision covers a box with slender webs in flexure}
    least: [{name: {ko: 항복, en: yielding}, value: M_p}, M_n_flange, M_n_web]
