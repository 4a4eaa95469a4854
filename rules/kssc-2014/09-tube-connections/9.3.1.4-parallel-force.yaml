# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_shear_plate
clause: "9.3.1.4"
title: {ko: 강관축에 나란한 하중을 받는 종방향 판, en: Longitudinal plate loaded along the tube}
applies: tube_plate.plate == "longitudinal" and parallel_force
quantities:
  t: t_des
  t_p: tube_plate.t_p
  F_yp: tube_plate.F_yp
  parallel_force:
    name: {ko: 강관축에 나란한 하중의 유무, en: The plate carries a force parallel to the tube}
    type: flag
    default: true
requirements:
  plate_yields_first:
    name: {ko: 판의 항복이 강관벽의 파단에 앞선다, en: The plate yields before the wall tears}
    eq: 9.3.1.4-1
    require: F_yp*t_p <= F_u*t
    reading:
      ko: 본문은 각형강관, 제목은 강관이라 하므로 원형강관에도 적용한다.
      en: The text names rectangular tubes and the heading all tubes; round ones are held to it too.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, plate: longitudinal, plate_grade: SM490}
    cases:
      - {given: {t_p: 10 mm}, expect: {applies: true, plate_yields_first: 0.94086}}
      - {given: {t_p: 10.8 mm}, expect: {plate_yields_first: fail}}
      - {given: {parallel_force: false}, expect: {applies: false}}
