# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: slab_width
clause: "6.2.2.2.1(1)"
title: {ko: 콘크리트 슬래브의 유효폭, en: Effective width of the slab}
quantities:
  span: {name: {ko: 보의 경간, en: Span of the beam}, unit: mm, value: L}
  spacing: {name: {ko: 인접보 중심까지의 거리, en: Distance to the next beams}, unit: mm, typical: [1500, 6000]}
  slab_edge: {name: {ko: 보 중심에서 슬래브 가장자리까지의 거리, en: Distance to the slab's edge on one side}, unit: mm}
  b_inner:
    name: {ko: 인접보 쪽의 유효폭, en: Effective width towards a next beam}
    unit: mm
    value: min(span/8, spacing/2)
  b_e:
    draws: slab-width
    cases:
      - {when: given(slab_edge), value: 'b_inner + min(span/8, slab_edge)'}
      - value: 2*b_inner
examples:
  - source: computed from the text
    given: {L: 9 m}
    cases:
      - {given: {spacing: 3 m}, expect: {b_e: 2250 mm}}
      - {given: {spacing: 2 m}, expect: {b_e: 2000 mm}}
      - {given: {spacing: 2 m, slab_edge: 300 mm}, expect: {b_e: 1300 mm}}
      - {given: {spacing: 3 m, slab_edge: 1.5 m}, expect: {b_e: 2250 mm}}
      - {given: {spacing: 2 m, slab_edge: 1.1 m}, expect: {b_e: 2100 mm}}
