# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_stiffened_web
clause: "6.3.1.9.3"
title: {ko: 보강 웨브의 공칭전단강도, en: Nominal shear strength of a stiffened web}
applies: girder_shear.stiffened
quantities:
  t_w: girder_shear.t_w
  D: girder_shear.D
  d_0: girder_shear.d_0
  panel: girder_shear.panel
  C: girder_shear.C
  V_p:
    name: {ko: 소성전단력, en: Plastic shear force}
    unit: N
    cases:
      - {when: panel == "interior", eq: 6.3.1.9.3-3, value: girder_shear.V_p}
      - {when: panel == "end", eq: 6.3.1.9.3-10, value: girder_shear.V_p}
  A_flanges:
    name: {ko: 두 플랜지의 단면적, en: Area of the two flanges}
    unit: mm^2
    value: girder_properties.A_top + girder_properties.A_bot
  web_to_flanges: {name: {ko: 웨브와 플랜지의 단면비, en: Ratio of web to flanges}, eq: 6.3.1.9.3-1, value: 2*D*t_w/A_flanges}
  V_n:
    cases:
      - when: panel == "interior" and web_to_flanges <= 2.5
        eq: 6.3.1.9.3-2
        value: V_p*(C + 0.87*(1 - C)/sqrt(1 + (d_0/D)**2))
      - when: panel == "interior" and web_to_flanges > 2.5
        eq: 6.3.1.9.3-8
        value: V_p*(C + 0.87*(1 - C)/(sqrt(1 + (d_0/D)**2) + d_0/D))
        jump: 45%
        reading:
          ko: 원문의 "그 밖의 경우"는 식 6.3.1.9.3-1을 만족하지 않는 경우로 보았다.
          en: The "otherwise" of the text is taken as the case that fails Eq. 6.3.1.9.3-1.
      - {when: panel == "end", eq: 6.3.1.9.3-9, value: C*V_p}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {D: 1600 mm, t_w: 12 mm, d_0: 2400 mm, panel: interior, girder.F_yw: 355 MPa, girder.b_f_top: 360 mm,
            girder.t_f_top: 16 mm, girder.b_f_bot: 480 mm, girder.t_f_bot: 20 mm}
    cases:
      - {expect: {applies: true, web_to_flanges: 2.5, V_n: 2661.19 kN}}
      - {given: {girder.b_f_bot: 470 mm}, expect: {V_n: 2113.86 kN}}
      - {given: {panel: end}, expect: {V_n: 1456.05 kN}}
      - {given: {panel: end, girder.b_f_bot: 470 mm}, expect: {V_n: 1456.05 kN}}
      - {given: {d_0: 5 m}, expect: {applies: false}}
