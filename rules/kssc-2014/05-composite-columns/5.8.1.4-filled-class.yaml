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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - given: {section: B-400x400x12}
        expect: {lambda: 32.8423, wall_class: compact, lambda_p: 56.7602, lambda_r: 75.3454, lambda_max: 125.576,
                 wall: pass}
      - {given: {section: B-500x500x8}, expect: {lambda: 64.2043, wall_class: noncompact, wall: pass}}
      - {given: {section: B-600x600x7}, expect: {lambda: 89.1659, wall_class: slender, wall: pass}}
      - {given: {section: B-600x600x5}, expect: {lambda: 126.032, wall_class: slender, wall: fail}}
      - given: {section: P-600x14}
        expect: {lambda: 46.0829, wall_class: compact, lambda_p: 94.6154, lambda_r: 119.846, lambda_max: 195.538,
                 wall: pass}
      - {given: {section: P-800x8}, expect: {lambda: 107.527, wall_class: noncompact, wall: pass}}
      - {given: {section: P-1000x7}, expect: {lambda: 153.61, wall_class: slender, wall: pass}}
      - {given: {section: P-1100x6}, expect: {lambda: 197.133, wall_class: slender, wall: fail}}
