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
  A_lost:
    name: {ko: 압축플랜지의 무효 면적, en: Ineffective area of the compression flange}
    unit: mm^2
    min: 0
    value: (b - b_e)*t_f
  shift:
    name: {ko: 중립축의 이동량, en: Shift of the neutral axis}
    unit: mm
    min: 0
    value: A_lost*(depth - t_f)/2/(A_g - A_lost)
  I_eff:
    name: {ko: 유효 단면2차모멘트, en: Effective moment of inertia}
    unit: mm^4
    value: I - A_lost*(t_f**2/12 + ((depth - t_f)/2)**2) - (A_g - A_lost)*shift**2
  S_eff: {name: {ko: 유효단면계수, en: Effective section modulus}, unit: mm^3, value: I_eff/(depth/2 + shift)}
  M_n_flange:
    when: flange_class != "compact"
    cases:
      - when: flange_class == "noncompact"
        means: {ko: 비탄성 플랜지 국부좌굴 구간, en: inelastic flange local buckling}
        eq: 6.2.1.1.7-2
        value: M_p - (M_p - F_y*S)*(3.57*b/t_f*sqrt(F_y/E) - 4.0)
        at_most: M_p
      - when: flange_class == "slender"
        means: {ko: 플랜지의 유효폭만 저항, en: only the effective width of the flange resists}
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
examples:
  - source: computed from the text; design wall 0.93 t, flat widths 3 walls less than the sides, outer corners 2 t
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - given: {section: B-200x100x6}
        expect: {applies: true, M_n_flange: not-applicable, M_n_web: not-applicable, M_n: 64.753 kN*m}
      - {given: {section: B-200x200x6}, expect: {M_p: 100.01 kN*m, M_n: 90.719 kN*m}}
      - {given: {section: B-300x300x6}, expect: {b_e: 218.49 mm, S_eff: 533850 mm^3, M_n: 173.5 kN*m}}
      - {given: {section: B-400x150x6}, expect: {M_p: 238.68 kN*m, M_n: 233.9 kN*m}}
      - {given: {section: B-810x200x6}, expect: {M_n_flange: 725.02 kN*m, M_n_web: 660.96 kN*m, M_n: 660.96 kN*m}}
      - {given: {section: B-830x200x6}, expect: {M_n: out-of-scope}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - given: {section: B-600x500x12, seam: submerged-arc, r_corner: 0 mm}
        expect: {b_e: 439.43 mm, S_eff: 4526600 mm^3, M_n: 1471.1 kN*m}
