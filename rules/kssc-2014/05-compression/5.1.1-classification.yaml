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
examples:
  - source: computed from the text
    given: {F_y: 315 MPa}
    cases:
      - given: {shape: H, d: 300 mm, b_f: 280 mm, t_w: 10 mm, t_f: 10 mm, r_fillet: 13 mm}
        expect: {section_class: nonslender}
      - given: {shape: H, d: 300 mm, b_f: 290 mm, t_w: 10 mm, t_f: 10 mm, r_fillet: 13 mm}
        expect: {section_class: slender}
      - {given: {section: BH-400x300x10x12}, expect: {section_class: nonslender}}
      - {given: {section: BH-410x300x10x12}, expect: {section_class: slender}}
      - {given: {section: BH-300x290x10x10}, expect: {section_class: slender}}
      - {given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm}, expect: {section_class: nonslender}}
      - {given: {shape: C, d: 250 mm, b_f: 90 mm, t_w: 9 mm, t_f: 6 mm}, expect: {section_class: slender}}
      - {given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 13 mm}, expect: {section_class: nonslender}}
      - {given: {shape: T, d: 156 mm, b_f: 200 mm, t_w: 8 mm, t_f: 13 mm}, expect: {section_class: slender}}
      - {given: {shape: L, b_l: 100 mm, b_s: 75 mm, t: 9 mm}, expect: {section_class: nonslender}}
      - {given: {shape: L, b_l: 100 mm, b_s: 75 mm, t: 8.5 mm}, expect: {section_class: slender}}
      - {given: {shape: 2L, b_l: 100 mm, b_s: 100 mm, t: 9 mm}, expect: {section_class: nonslender}}
      - {given: {shape: 2L, b_l: 100 mm, b_s: 100 mm, t: 8.5 mm}, expect: {section_class: slender}}
      - {given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 8 mm, back_to_back: short}, expect: {section_class: nonslender}}
      - given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 8 mm, back_to_back: short, gap: 9 mm}
        expect: {section_class: slender}
      - {given: {section: B-200x100x5.6}, expect: {section_class: nonslender}}
      - {given: {section: B-220x100x6}, expect: {section_class: slender}}
      - {given: {section: B-100x220x6}, expect: {section_class: slender}}
      - {given: {section: P-267.4x4.1}, expect: {section_class: nonslender}}
      - {given: {section: P-267.4x3.9}, expect: {section_class: slender}}
      - {given: {section: PL-12x300}, expect: {section_class: nonslender}}
      - {given: {section: RB-50}, expect: {section_class: nonslender}}
  - source: the table classifies plate elements, so a section of unknown outline needs its class given
    given: {shape: other}
    expect: {section_class: incomplete}
