# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: embedded_anchor_length
clause: "6.2.2.2.2(5)⑤"
title: {ko: 합성구성요소 내부의 강재 전단연결재, en: Anchors inside a composite member}
quantities:
  # This paragraph and its table repeat 5.8.2.5.1.
  h_d_min:
    name: {ko: 스터드의 최소 길이/직경비, en: Least length of a stud in diameters}
    table: 6.2.2.2.2-2
    value: embedded_anchors.h_d_min
examples:
  - source: read from the table
    cases:
      - {expect: {h_d_min: 5}}
