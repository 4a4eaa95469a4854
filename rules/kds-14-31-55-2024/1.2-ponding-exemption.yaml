# yaml-language-server: $schema=../../grammar/clause.schema.json
id: ponding_exemption
clause: "1.2"
title: {ko: 물고임 검토의 제외, en: Roofs that need no check for ponding}
quantities:
  roof_slope:
    name: {ko: 배수방향의 지붕 기울기, en: Slope of the roof towards its drains}
    help:
      ko: 20 mm/m나 2 %처럼 단위와 함께 입력한다. 단위가 없으면 비율(0.02)이다. 400 mm/m보다 가파르면 400 mm/m로 입력한다.
      en: Give its unit, as 20 mm/m or 2 %; a bare number is a ratio (0.02). For a steeper roof give 400 mm/m.
    unit: mm/m
    min: 0
    max: 400 # so that a percentage typed as a bare number is refused
  drained:
    name: {ko: 물이 고이지 않게 하는 배수시스템의 유무, en: A drainage system keeps water from collecting}
    type: flag
    default: false
  exempt:
    name: {ko: 물고임 검토의 제외 여부, en: The roof needs no check for ponding}
    type: flag
    value: (given(roof_slope) and roof_slope >= 20/1000) or drained
requirements:
  drainage:
    name: {ko: 배수시스템은 물이 고이지 않게 하기에 충분하다, en: The drainage is enough to keep water from collecting}
    kind: manual
    when: given(drained) and drained
examples:
  - source: read from the text
    cases:
      - {given: {roof_slope: 20 mm/m}, expect: {exempt: true, drainage: not-applicable}}
      - {given: {roof_slope: 19.9 mm/m}, expect: {exempt: false}}
      - {given: {roof_slope: 5 mm/m, drained: true}, expect: {exempt: true, drainage: manual}}
      - {given: {drained: false}, expect: {exempt: false, drainage: not-applicable}}
