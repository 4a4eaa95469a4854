# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_class
clause: "5.8.1.4"
title: {ko: 압축을 받는 충전형 합성단면의 분류, en: Class of a filled section in compression}
quantities:
  lambda: filled_section.lambda
  lambda_p: {name: {ko: 조밀단면의 한계 폭두께비, en: Limit for a compact wall}, uncovered: true}
  lambda_r: {name: {ko: 비조밀단면의 한계 폭두께비, en: Limit for a noncompact wall}, uncovered: true}
  lambda_max: {name: {ko: 최대허용 폭두께비, en: Greatest ratio allowed}, uncovered: true}
  wall_class:
    name: {ko: 압축에 대한 강관의 분류, en: Class of the wall in compression}
    choices: [compact, noncompact, slender]
    cases:
      - {when: lambda <= lambda_p, value: '"compact"'}
      - {when: lambda_p < lambda <= lambda_r, value: '"noncompact"'}
      - {when: lambda > lambda_r, value: '"slender"'}
tables:
  - table: 5.8.1.4-1
    by: [shape]
    gives: [lambda_p, lambda_r, lambda_max]
    rows:
      - [B, 2.26*sqrt(E/F_y), 3.00*sqrt(E/F_y), 5.00*sqrt(E/F_y)]
      - [P, 0.15*E/F_y, 0.19*E/F_y, 0.31*E/F_y]
requirements:
  wall:
    name: {ko: 강관의 최대허용 폭두께비, en: Greatest slenderness of the wall}
    kind: detailing
    table: 5.8.1.4-1
    require: lambda <= lambda_max
