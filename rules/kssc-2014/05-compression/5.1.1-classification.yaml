# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: compression_class
clause: "5.1.1"
title: {ko: 국부좌굴에 대한 단면의 분류, en: Classification for local buckling}
apply:
  flange: {clause: element_limits, name: {ko: 플랜지, en: flange}, with: {element: flange_element, b: b_out, t: t_out}}
  web: {clause: element_limits, name: {ko: 웨브, en: web}, with: {element: web_element, b: h, t: t_w}}
quantities:
  flange_element:
    name: {ko: 플랜지의 판요소 구분, en: Kind of element of the flange}
    type: text
    uncovered: true
    cases:
      - {when: shape == "2L" and gap == 0, value: '"rolled-flange"', overrides: true}
  web_element: {name: {ko: 웨브의 판요소 구분, en: Kind of element of the web}, type: text, uncovered: true}
  section_class:
    name: {ko: 압축에 대한 단면의 분류, en: Class of the section in compression}
    choices: [nonslender, slender]
    shared: true
    cases:
      - when: shape in ["PL", "RB"]
        overrides: true
        value: nonslender
      - {when: shape == "other", value: ask, overrides: true}
      - {when: flange.lambda <= flange.lambda_r and web.lambda <= web.lambda_r, value: nonslender}
      - {value: slender}
tables:
  - by: [shape]
    gives: [flange_element, web_element]
    rows:
      - [[H, C], rolled-flange, web]
      - [BH, welded-flange, web]
      - [T, rolled-flange, stem]
      - [[L, 2L], leg, leg]
      - [B, box-wall, box-wall]
      - [P, pipe-wall, pipe-wall]
