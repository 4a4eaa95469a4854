# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolt_strengths
clause: "2.4.2"
title: {ko: 접합재료의 강도, en: Strengths of joining materials}
quantities:
  bolt_grade: {name: {ko: 볼트의 등급, en: Bolt grade}, choices: [F8T, F10T, F13T, SS400, SM400], shared: true}
  F_y: {name: {ko: 볼트의 항복강도, en: Yield strength of the bolt}, unit: MPa}
  F_u: {name: {ko: 볼트의 인장강도, en: Tensile strength of the bolt}, unit: MPa}
tables:
  - table: 2.4.2-1
    by: [bolt_grade]
    gives: [F_y, F_u]
    rows:
      - [F8T, 640, 800]
      - [F10T, 900, 1000]
      - [F13T, 1170, 1300]
  - table: 2.4.2-2
    by: [bolt_grade]
    gives: [F_y, F_u]
    rows:
      - [[SS400, SM400], 235, 400]
requirements:
  matching_weld:
    name: {ko: 용접이음재료의 강도는 모재의 강도 이상으로 한다, en: The weld metal is at least as strong as the base metal}
    kind: manual
    clause: 2.4.2(3)
examples:
  - source: read from the table
    cases:
      - {given: {bolt_grade: F8T}, expect: {F_y: 640 MPa, F_u: 800 MPa}}
      - {given: {bolt_grade: F10T}, expect: {F_y: 900 MPa, F_u: 1000 MPa}}
      - {given: {bolt_grade: F13T}, expect: {F_y: 1170 MPa, F_u: 1300 MPa}}
      - {given: {bolt_grade: SS400}, expect: {F_y: 235 MPa, F_u: 400 MPa}}
      - {given: {bolt_grade: SM400}, expect: {F_y: 235 MPa, F_u: 400 MPa}}
      - {expect: {matching_weld: manual}}
