# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_girder_layout
clause: 6.3.2.2.3
title: {ko: 활하중 분배계수를 쓰는 다중 박스의 제한, en: Multiple boxes for which distribution factors hold}
applies: girder_box.boxes > 1 and girder.alignment == "straight"
quantities:
  w: girder_box.w_top
  box_gap:
    name: {ko: 지간 중앙에서 인접 박스의 플랜지 중심간격, en: Centres of the flanges of adjacent boxes at midspan}
    printed: a
    unit: mm
    typical: [1800, 3500]
  box_gap_support:
    name: {ko: 지점에서 인접 박스의 플랜지 중심간격, en: The same at the supports}
    unit: mm
    default: box_gap
    help: {ko: 박스가 평행하지 않으면 중앙과 가장 많이 다른 값을 입력한다., en: 'If the boxes are not parallel, give the one that differs most.'}
  deck_overhang:
    name: {ko: 난간과 연석을 포함한 바닥판 내민부, en: Overhang of the deck with its kerb and parapet}
    unit: mm
    min: 0
    typical: [800, 1800]
  square_and_alike:
    name: {ko: 받침선에 사각이 없고 모든 박스의 플랜지 중심간격이 같다, en: No bearing line is skewed and all boxes are equally wide}
    type: flag
  regular:
    name: {ko: 6.3.2.2.3의 제한을 만족한다, en: The bridge meets the limits of 6.3.2.2.3}
    type: flag
    value: >-
      square_and_alike and 0.8*w < box_gap < 1.2*w and 0.65*w <= box_gap_support <= 1.35*w
      and girder_box.web_slope <= 1/4 and deck_overhang <= min(0.6*min(box_gap, (box_gap + box_gap_support)/2), 1800*mm)
    reading:
      ko: 평균 중심간격은 중앙과 지점의 평균으로 하되 중앙의 값을 넘지 않게 한다.
      en: The mean spacing is that of midspan and support, but no more than at midspan.
requirements:
  analysis:
    name:
      ko: 활하중 분배계수를 쓸 수 없으므로 단면력을 구조해석으로 구한다
      en: Live-load distribution factors do not hold, so take the forces from an analysis of the bridge
    kind: manual
    when: not regular
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.boxes: 2, girder.alignment: straight, girder_box.web_slope: 0.25, w: 3000 mm, box_gap: 3000 mm,
            deck_overhang: 1200 mm, square_and_alike: true}
    cases:
      - {expect: {applies: true, regular: true, analysis: not-applicable}}
      - {given: {girder_box.boxes: 1}, expect: {applies: false}}
      - {given: {girder.alignment: curved}, expect: {applies: false}}
      - {given: {square_and_alike: false}, expect: {regular: false, analysis: manual}}
      - {given: {box_gap: 2400 mm}, expect: {regular: false}}
      - {given: {box_gap: 2450 mm}, expect: {regular: true}}
      - {given: {box_gap: 3550 mm, deck_overhang: 1800 mm}, expect: {regular: true}}
      - {given: {box_gap: 3550 mm, deck_overhang: 1820 mm}, expect: {regular: false}}
      - {given: {box_gap: 3600 mm}, expect: {regular: false}}
      - {given: {box_gap_support: 1900 mm}, expect: {regular: false}}
      - {given: {box_gap_support: 1950 mm, deck_overhang: 1480 mm}, expect: {regular: true}}
      - {given: {box_gap_support: 1950 mm, deck_overhang: 1490 mm}, expect: {regular: false}}
      - {given: {box_gap_support: 4050 mm}, expect: {regular: true}}
      - {given: {box_gap_support: 4100 mm}, expect: {regular: false}}
      - {given: {girder_box.web_slope: 0.255}, expect: {regular: false}}
      - {given: {box_gap: 2500 mm, box_gap_support: 3000 mm, deck_overhang: 1520 mm}, expect: {regular: false}}
