# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_proportions
clause: 6.3.1.2
title: {ko: 단면비 제한, en: Proportions of the section}
quantities:
  D: girder.D
  t_w: girder.t_w
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
requirements:
  web:
    name: {ko: 수평보강재가 없는 웨브의 세장비, en: Slenderness of a web without longitudinal stiffeners}
    kind: detailing
    clause: 6.3.1.2.1
    eq: 6.3.1.2.1-1
    when: not girder.long_stiffened
    require: D/t_w <= 150
  stiffened_web:
    name: {ko: 수평보강재가 있는 웨브의 세장비, en: Slenderness of a web with longitudinal stiffeners}
    kind: detailing
    clause: 6.3.1.2.1
    eq: 6.3.1.2.1-2
    when: girder.long_stiffened
    require: D/t_w <= 300
  flange_slenderness:
    name: {ko: 플랜지의 폭두께비, en: Slenderness of the flanges}
    kind: detailing
    clause: 6.3.1.2.2
    eq: 6.3.1.2.2-1
    require: max(b_f_top/(2*t_f_top), b_f_bot/(2*t_f_bot)) <= 12.0
  flange_width:
    name: {ko: 플랜지의 최소 폭, en: Least width of the flanges}
    kind: detailing
    clause: 6.3.1.2.2
    eq: 6.3.1.2.2-2
    require: min(b_f_top, b_f_bot) >= D/6
  flange_thickness:
    name: {ko: 플랜지의 최소 두께, en: Least thickness of the flanges}
    kind: detailing
    clause: 6.3.1.2.2
    eq: 6.3.1.2.2-3
    require: min(t_f_top, t_f_bot) >= 1.1*t_w
  flange_balance:
    name: {ko: 두 플랜지의 단면2차모멘트비, en: Ratio of the lateral inertias of the flanges}
    kind: detailing
    clause: 6.3.1.2.2
    eq: 6.3.1.2.2-4
    require: 0.1 <= girder_properties.I_y_top/girder_properties.I_y_bot <= 10
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 17.6 mm, girder.D: 2400 mm, girder.t_w: 16 mm,
      girder.b_f_bot: 600 mm, girder.t_f_bot: 25 mm}
    cases:
      - expect: {web: pass, stiffened_web: not-applicable, flange_slenderness: pass, flange_width: pass,
          flange_thickness: pass, flange_balance: pass}
      - given: {girder.D: 2450 mm, girder.t_f_top: 17.4 mm, girder.b_f_bot: 610 mm}
        expect: {web: fail, flange_slenderness: fail, flange_width: fail, flange_thickness: fail}
      - given: {girder.b_f_top: 430 mm, girder.b_f_bot: 390 mm, girder.t_f_bot: 17.4 mm}
        expect: {flange_slenderness: fail, flange_width: fail, flange_thickness: fail}
      - {given: {girder.t_w: 8 mm, girder.stiffener_level: 500 mm}, expect: {web: not-applicable, stiffened_web: pass}}
      - {given: {girder.t_w: 7.8 mm, girder.stiffener_level: 500 mm}, expect: {stiffened_web: fail}}
      - {given: {girder.t_f_bot: 51 mm}, expect: {flange_balance: pass}}
      - {given: {girder.t_f_bot: 53 mm}, expect: {flange_balance: fail}}
      - given: {girder.b_f_top: 800 mm, girder.t_f_top: 25 mm, girder.b_f_bot: 400 mm, girder.t_f_bot: 20 mm}
        expect: {flange_balance: pass}
      - given: {girder.b_f_top: 800 mm, girder.t_f_top: 26 mm, girder.b_f_bot: 400 mm, girder.t_f_bot: 20 mm}
        expect: {flange_balance: fail}
