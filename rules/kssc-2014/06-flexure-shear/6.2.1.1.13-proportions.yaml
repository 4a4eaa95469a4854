# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: h_proportions
clause: "6.2.1.1.13"
title: {ko: H형강 휨부재의 단면제한, en: Proportions of H sections in flexure}
applies: is_H
quantities:
  greatest_web_slenderness:
    name: {ko: 세장판 웨브의 최대 폭두께비, en: Greatest slenderness of a slender web}
    clause: 6.2.1.1.13(2)
    cases:
      - {when: given(a) and a/h <= 1.5, eq: 6.2.1.1.13-3, value: 11.7*sqrt(E/F_y)}
      - {eq: 6.2.1.1.13-4, value: 0.42*E/F_y, jump: 65%}
requirements:
  flange_balance:
    name: {ko: 1축대칭 H형강의 플랜지 강성비, en: Balance of the flanges of a singly symmetric H}
    kind: detailing
    clause: 6.2.1.1.13(2)
    when: unequal_flanges
    eq: 6.2.1.1.13-2
    require: 0.1 <= I_yc/I_y <= 0.9
  slender_web:
    name: {ko: 세장판 웨브의 폭두께비, en: Slenderness of a slender web}
    kind: detailing
    clause: 6.2.1.1.13(2)
    when: web_class == "slender"
    require: h/t_w <= greatest_web_slenderness
  unstiffened_web:
    name: {ko: 보강재가 없는 웨브의 폭두께비, en: Slenderness of a web without stiffeners}
    kind: detailing
    clause: 6.2.1.1.13(2)
    when: web_class == "slender" and not given(a)
    require: h/t_w <= 260
  web_area:
    name: {ko: 압축플랜지에 대한 웨브의 면적, en: Area of the web against the compression flange}
    kind: detailing
    clause: 6.2.1.1.13(2)
    when: web_class == "slender" or not given(a)
    require: h*t_w <= 10*b_fc*t_fc
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: BH, d: 1540 mm, b_f: 400 mm, t_f: 20 mm, F_y: 315 MPa}
    cases:
      - given: {t_w: 5.1 mm, a: 2250 mm}
        expect: {greatest_web_slenderness: 298.475, slender_web: pass, unstiffened_web: not-applicable}
      - given: {t_w: 5 mm, a: 2250 mm}
        expect: {greatest_web_slenderness: 298.475, slender_web: fail, unstiffened_web: not-applicable}
      - given: {t_w: 5.5 mm, a: 2280 mm}
        expect: {greatest_web_slenderness: 273.333, slender_web: pass, unstiffened_web: not-applicable}
      - given: {t_w: 5.4 mm, a: 2280 mm}
        expect: {greatest_web_slenderness: 273.333, slender_web: fail, unstiffened_web: not-applicable}
      - {given: {t_w: 5.8 mm}, expect: {unstiffened_web: pass, flange_balance: not-applicable}}
      - {given: {t_w: 5.7 mm}, expect: {unstiffened_web: fail}}
      - {given: {t_w: 12 mm}, expect: {slender_web: not-applicable}}
  - source: computed from the text; a slender web of 9.9 and 10.2 times the flange
    tolerance: 0.0001
    given: {shape: BH, d: 1530 mm, t_f: 15 mm, t_w: 10 mm, F_y: 315 MPa}
    cases:
      - {given: {b_f: 101 mm}, expect: {web_area: pass}}
      - {given: {b_f: 98 mm}, expect: {web_area: fail}}
  - source: computed from the text; I_yc/I_y is 0.102, 0.098, 0.897, 0.901
    tolerance: 0.0001
    given: {shape: BH, d: 800 mm, t_w: 10 mm, t_f: 20 mm, b_f: 400 mm, F_y: 315 MPa}
    cases:
      - {given: {b_f_top: 194 mm, M_ux: 1 kN*m}, expect: {flange_balance: pass}}
      - {given: {b_f_top: 191 mm, M_ux: 1 kN*m}, expect: {flange_balance: fail}}
      - {given: {b_f_top: 194 mm, M_ux: -1 kN*m}, expect: {flange_balance: pass}}
      - {given: {b_f_top: 191 mm, M_ux: -1 kN*m}, expect: {flange_balance: fail}}
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {section: B-200x100x6}, expect: {applies: false}}
  - source: computed from the text # a web of 10.2 times the flange
    given: {section: BH-1020x98x10x10, F_y: 315 MPa}
    cases:
      - {expect: {web_area: fail}}
      - {given: {a: 1 m}, expect: {web_area: not-applicable}}
