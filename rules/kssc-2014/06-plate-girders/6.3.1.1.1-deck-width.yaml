# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_deck_width
clause: 6.3.1.1.1(1)
title: {ko: 콘크리트 바닥판의 유효폭, en: Effective width of the deck}
quantities:
  effective_span:
    name: {ko: 유효지간길이, en: Effective span}
    unit: mm
    typical: [8000, 60000]
    help:
      ko: 단순보는 지간, 연속보는 장기하중에 의한 변곡점 사이의 거리이다.
      en: The span if simple; if continuous, the distance between the points of inflection under permanent load.
  girder_spacing: {name: {ko: 인접 거더와의 평균 간격, en: Mean spacing of the girders}, unit: mm, typical: [1800, 4000]}
  overhang:
    name: {ko: 외측 거더의 바닥판 내민 폭, en: Overhang of the deck at an exterior girder}
    unit: mm
    typical: [600, 1800]
    help: {ko: 내측 거더이면 생략한다., en: Leave it out for an interior girder.}
  b_interior:
    name: {ko: 내측 거더의 유효폭, en: Effective width at an interior girder}
    unit: mm
    value: min(effective_span/4, 12*girder.t_s + max(girder.t_w, girder.b_f_top/2), girder_spacing)
  b_overhang:
    name: {ko: 내민 쪽의 유효폭, en: Effective width on the side of the overhang}
    unit: mm
    value: min(effective_span/8, 6*girder.t_s + max(girder.t_w/2, girder.b_f_top/4), overhang)
  b_e:
    name: {ko: 유효폭, en: Effective width}
    unit: mm
    cases:
      - when: given(overhang)
        value: b_interior/2 + b_overhang
        reading:
          ko: 인접한 내측 거더의 치수는 이 거더와 같다고 본다.
          en: The neighbouring interior girder is taken to have the sizes of this one.
      - value: b_interior
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.t_s: 240 mm, girder.t_w: 14 mm, girder.b_f_top: 400 mm, effective_span: 30000 mm,
      girder_spacing: 3500 mm}
    cases:
      - {expect: {b_e: 3080 mm}}
      - {given: {effective_span: 10000 mm}, expect: {b_e: 2500 mm}}
      - {given: {girder_spacing: 2400 mm}, expect: {b_e: 2400 mm}}
      - {given: {overhang: 1800 mm}, expect: {b_e: 3080 mm}}
      - {given: {overhang: 1200 mm}, expect: {b_e: 2740 mm}}
      - {given: {effective_span: 10000 mm, overhang: 1800 mm}, expect: {b_e: 2500 mm}}
      - given: {girder.b_f_top: 100 mm, girder.t_w: 60 mm, overhang: 1800 mm}
        expect: {b_interior: 2940 mm, b_overhang: 1470 mm}
