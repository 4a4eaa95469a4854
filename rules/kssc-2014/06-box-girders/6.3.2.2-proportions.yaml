# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_girder_proportions
clause: 6.3.2.2
title: {ko: 박스단면의 단면비, en: Proportions of a box}
quantities:
  D: girder.D
  t_w: girder.t_w
  b_f: girder.b_f_top
  t_f: girder.t_f_top
  tub: {name: {ko: U형단면, en: The box is a tub}, type: flag, value: girder_box.box_type == "tub"}
requirements:
  slope:
    name: {ko: 웨브의 기울기, en: Slope of the webs}
    kind: detailing
    clause: 6.3.2.2.1
    require: girder_box.web_slope <= 1/4
  web:
    name: {ko: 수평보강재가 없는 웨브, en: Web without a longitudinal stiffener}
    kind: detailing
    clause: 6.3.2.2.1
    eq: 6.3.2.2.1-1
    when: not girder.long_stiffened
    require: D/t_w <= 150
  stiffened_web:
    name: {ko: 수평보강재가 있는 웨브, en: Web with a longitudinal stiffener}
    kind: detailing
    clause: 6.3.2.2.1
    eq: 6.3.2.2.1-2
    when: girder.long_stiffened
    require: D/t_w <= 300
  web_centred:
    name: {ko: 웨브는 상부플랜지 폭의 중앙에 붙인다, en: Each web meets the middle of its top flange}
    kind: manual
    clause: 6.3.2.2.1
    when: tub
  flange_slenderness:
    name: {ko: 상부플랜지의 폭두께비, en: Slenderness of the top flanges}
    kind: detailing
    clause: 6.3.2.2.2
    eq: 6.3.2.2.2-1
    when: tub
    require: b_f/(2*t_f) <= 12.0
  flange_width:
    name: {ko: 상부플랜지의 폭, en: Width of the top flanges}
    kind: detailing
    clause: 6.3.2.2.2
    eq: 6.3.2.2.2-2
    when: tub
    require: b_f >= D/6
  flange_thickness:
    name: {ko: 상부플랜지의 두께, en: Thickness of the top flanges}
    kind: detailing
    clause: 6.3.2.2.2
    eq: 6.3.2.2.2-3
    when: tub
    require: t_f >= 1.1*t_w
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.box_type: tub, girder_box.web_slope: 0.25, D: 2400 mm, t_w: 16 mm, b_f: 432 mm, t_f: 18 mm}
    cases:
      - expect: {slope: pass, web: pass, stiffened_web: not-applicable, flange_slenderness: pass, flange_width: pass,
                 flange_thickness: pass}
      - given: {girder_box.web_slope: 0.255, D: 2420 mm, t_f: 17.5 mm}
        expect: {slope: fail, web: fail, flange_slenderness: fail, flange_thickness: fail}
      - given: {girder.stiffener_level: 480 mm, t_w: 8 mm, b_f: 395 mm}
        expect: {web: not-applicable, stiffened_web: pass, flange_width: fail}
      - given: {girder.stiffener_level: 480 mm, t_w: 7.9 mm, b_f: 400 mm}
        expect: {stiffened_web: fail, flange_width: pass}
      - given: {girder_box.box_type: closed}
        expect: {flange_slenderness: not-applicable, flange_width: not-applicable, flange_thickness: not-applicable}
