# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_flexure_class
clause: "6.2.1.1.1"
title: {ko: 휨을 받는 충전형 합성부재의 폭두께비 제한, en: Width-to-thickness limits of filled members in flexure}
quantities:
  wall: {name: {ko: 압축 강재요소, en: Steel element in compression}, choices: [box-flange, box-web, pipe]}
  lambda_p: {name: {ko: 조밀요소의 한계 폭두께비, en: Limit for a compact element}}
  lambda_r: {name: {ko: 비조밀요소의 한계 폭두께비, en: Limit for a noncompact element}}
  lambda_max: {name: {ko: 최대허용 폭두께비, en: Greatest ratio allowed}}
tables:
  - table: 6.2.1.1.1-3
    by: [wall]
    gives: [lambda_p, lambda_r, lambda_max]
    rows:
      - [box-flange, 2.26*sqrt(E/F_y), 3.00*sqrt(E/F_y), 5.00*sqrt(E/F_y)]
      - [box-web, 3.00*sqrt(E/F_y), 5.70*sqrt(E/F_y), 5.70*sqrt(E/F_y)]
      - [pipe, 0.09*E/F_y, 0.31*E/F_y, 0.31*E/F_y]
examples:
  - source: computed from the table
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - {given: {wall: box-flange}, expect: {lambda_p: 56.76, lambda_r: 75.345, lambda_max: 125.58}}
      - {given: {wall: box-web}, expect: {lambda_p: 75.345, lambda_r: 143.16, lambda_max: 143.16}}
      - {given: {wall: pipe}, expect: {lambda_p: 56.769, lambda_r: 195.54, lambda_max: 195.54}}
