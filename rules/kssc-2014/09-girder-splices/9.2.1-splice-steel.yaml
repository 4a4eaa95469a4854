# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice_steel
clause: "9.2.1"
title: {ko: 이음판의 강재, en: Steel of the splice plates}
apply:
  plate:
    clause: steel_strengths
    name: {ko: 이음판, en: splice plates}
    separate: true
    with: {grade: splice_grade, t_max: t_splice, structure: '"bridge"'}
quantities:
  splice_grade:
    name: {ko: 이음판의 강종, en: Grade of the splice plates}
    help:
      ko: 거더의 항복강도를 직접 입력하면 생략할 수 없다.
      en: It cannot be left out once a yield strength of the girder is given.
    type: text
    cases:
      - {when: given(F_y) or given(girder.F_y_top) or given(girder.F_yw) or given(girder.F_y_bot), value: ask}
      - default: grade
  t_splice: {name: {ko: 가장 두꺼운 이음판의 두께, en: Thickest splice plate}, unit: mm, typical: [9, 40]}
  F_y_splice: plate.F_y
  F_u_splice: plate.F_u
examples:
  - source: read from Table 2.4.1-1
    given: {grade: SM490, t_splice: 40 mm}
    cases:
      - {expect: {F_y_splice: 315 MPa, F_u_splice: 490 MPa}}
      - {given: {t_splice: 41 mm}, expect: {F_y_splice: 295 MPa}}
      - {given: {splice_grade: SM520C-TMC, t_splice: 90 mm}, expect: {F_y_splice: 355 MPa}}
      - {given: {splice_grade: SM400, F_y: 355 MPa}, expect: {F_y_splice: 235 MPa, F_u_splice: 400 MPa}}
      - {given: {F_y: 235 MPa}, expect: {F_y_splice: incomplete}}
      - {given: {girder.F_y_top: 235 MPa}, expect: {F_y_splice: incomplete}}
      - {given: {girder.F_yw: 235 MPa}, expect: {F_y_splice: incomplete}}
      - {given: {girder.F_y_bot: 235 MPa}, expect: {F_y_splice: incomplete}}
