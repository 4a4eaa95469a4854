# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_plate
clause: "9.3.1.1"
title: {ko: 집중하중을 받는 강관의 적용한계, en: Limits for tubes under concentrated forces}
apply:
  of_plate:
    clause: steel_strengths
    name: {ko: 판, en: plate}
    separate: true
    with: {grade: plate_grade, t_max: t_p}
quantities:
  plate:
    name: {ko: 판의 배치, en: How the plate stands}
    choices: [transverse, longitudinal, cap]
    help:
      ko: 강관축에 직각이면 transverse, 나란하면 longitudinal, 단부 마구리판이면 cap이다.
      en: Across the axis of the tube, along it, or capping its end.
  t_p: {name: {ko: 판의 두께, en: Thickness of the plate}, unit: mm, typical: [6, 30]}
  B_p: {name: {ko: 횡방향 판의 폭, en: Width of a transverse plate}, unit: mm, typical: [50, 500]}
  N:
    name: {ko: 하중지지길이, en: Bearing length}
    unit: mm
    typical: [10, 600]
    help:
      ko: 종방향 판은 강관축 방향의 길이, 마구리판은 폭 B 방향으로 하중이 놓이는 길이이다.
      en: The length of a longitudinal plate; on a cap plate, that of the load along the side B.
  plate_grade: {name: {ko: 판의 강종, en: Steel grade of the plate}, type: text}
  F_yp:
    name: {ko: 판의 항복강도, en: Yield strength of the plate}
    unit: MPa
    min: 100
    max: 2000
    typical: [200, 450]
    value: of_plate.F_y
requirements:
  yield_strength:
    name: {ko: 강관의 항복강도, en: Yield strength of the tube}
    kind: scope
    clause: "9.3.1.1.1"
    require: F_y <= 360*MPa
  ductility:
    name: {ko: 강관의 항복비, en: Yield ratio of the tube}
    kind: scope
    clause: "9.3.1.1.2"
    require: F_y/F_u <= 0.8
examples:
  - source: computed from the text
    given: {section: B-200x200x9}
    cases:
      - given: {grade: SPAR360, plate_grade: SM490, t_p: 12 mm}
        expect: {F_yp: 315 MPa, yield_strength: pass, ductility: pass}
      - {given: {grade: SPSR400, plate_grade: SM490, t_p: 45 mm}, expect: {F_yp: 295 MPa}}
      - {given: {F_y: 365 MPa, F_u: 450 MPa}, expect: {yield_strength: out-of-scope, ductility: out-of-scope}}
      - {given: {F_y: 320 MPa, F_u: 400 MPa}, expect: {ductility: pass}}
