# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_web_force
clause: 6.3.2.9
title: {ko: 박스의 웨브 1개가 받는 전단력, en: Shear in one web of a box}
quantities:
  V: {name: {ko: 박스 전체의 휨전단력, en: Flexural shear on the whole box}, unit: kN, signed: true}
  T: {name: {ko: 박스의 토크, en: Torque on the box}, unit: kN*m, signed: true}
  V_web:
    name: {ko: 웨브 1개의 연직 전단력, en: Vertical shear in one web}
    printed: V_u
    unit: kN
    min: 0
    value: abs(V)/2 + abs(T)/(2*girder_box.A_0)*girder_box.D_v
    reading:
      ko: 휨전단은 두 웨브가 반씩 받고, 순수비틀림의 전단흐름이 더해지는 쪽의 웨브를 검토한다.
      en: The webs share the flexural shear equally, and the one in which the St. Venant shear flow adds is checked.
  V_ui:
    name: {ko: 웨브 경사 방향의 전단력, en: Shear along the slope of the web}
    unit: kN
    min: 0
    eq: 6.3.2.9-1
    value: V_web/girder_box.cos_theta
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.D: 2000 mm, girder_box.web_slope: 0.25, girder_box.A_0: 5e6 mm^2}
    cases:
      - {given: {V: -3000 kN, T: -2000 kN*m}, expect: {V_web: 1888.06 kN, V_ui: 1946.16 kN}}
