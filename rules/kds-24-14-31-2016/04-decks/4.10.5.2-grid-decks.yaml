# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: grid_deck
clause: "4.10.5.2"
title: {ko: 강재 격자형 바닥판의 상세, en: Details of a steel grid deck}
quantities:
  grid:
    name: {ko: 격자의 종류, en: Kind of grid}
    help:
      ko: unfilled-composite는 철근콘크리트 슬래브와 합성된 채워지지 않은 격자이다.
      en: An unfilled-composite grid acts with a reinforced concrete slab on top.
    choices: [open, filled, partly-filled, unfilled-composite]
  is_filled: {name: {ko: 채워진 격자인지 여부, en: The grid is filled}, type: flag, value: 'grid in ["filled", "partly-filled"]'}
  fixing:
    name: {ko: 주부재를 지지부재에 붙이는 방법, en: How each main bar is fixed to its support}
    choices: [welded-one-side, welded-both-sides, bolted]
  is_welded:
    name: {ko: 용접길이 규정을 받는지 여부, en: The welds have a least length}
    type: flag
    value: not is_filled and fixing != "bolted"
  l_weld: {name: {ko: 용접 하나의 길이, en: Length of each weld}, unit: mm}
  l_weld_min:
    name: {ko: 최소 용접길이, en: Least length of each weld}
    unit: mm
    when: is_welded
    uncovered: true
    cases:
      - {when: fixing == "welded-one-side", value: 75}
      - {when: fixing == "welded-both-sides", value: 40}
  t_overfill: {name: {ko: 구조적 덧댐의 두께, en: Thickness of the structural overfill}, unit: mm, min: 0}
includes: [deck_general]
requirements:
  weld_length:
    name: {ko: 주부재의 용접길이, en: Length of the welds of a main bar}
    kind: detailing
    when: is_welded
    require: l_weld >= l_weld_min
  overfill:
    name: {ko: 가능하면 구조적 덧댐을 둔다, en: 'Structural overfill, where it is possible'}
    kind: advice
    when: is_filled
    require: t_overfill >= 40*mm
  strength:
    name:
      ko: 격자의 강도와 처짐은 해석이나 입증된 제작자 자료로 따로 검토한다
      en: Strength and deflection are checked separately, by analysis or from the maker's proven design aids
    kind: manual
  fatigue:
    name:
      ko: 콘크리트에 묻히지 않은 용접은 상세범주 E로 피로를 검토한다
      en: Welds that are not embedded in concrete are checked for fatigue as category E
    kind: manual
    when: grid != "filled"
  ends:
    name: {ko: 차량에 노출된 끝은 마감봉 등으로 지지한다, en: Ends exposed to traffic have closure bars or other support}
    kind: manual
    when: not is_filled
  fill:
    name:
      ko: 채움 콘크리트의 무게는 강재만으로 받고, 격자는 전단을 전달하도록 지지부재에 붙인다
      en: The steel alone carries the weight of the fill, and the grid is fixed to its supports to pass shear
    kind: manual
    when: is_filled
  slab:
    name:
      ko: 슬래브는 KDS 24 14 21을 따르고, 슬래브와 격자와 지지부재는 전단연결재로 합성하며 이음은 최소로 한다
      en: The slab follows KDS 24 14 21 and has few joints; shear connectors join slab, grid and supports
    kind: manual
    when: grid == "unfilled-composite"
check:
  results: [l_weld_min]
  job: {grid: open, fixing: welded-both-sides, l_weld: 40 mm}
examples:
  - source: read from the text
    cases:
      - given: {grid: open, fixing: welded-one-side, l_weld: 75 mm}
        expect: {l_weld_min: 75 mm, overfill: not-applicable, verdict: computed}
      - {given: {grid: open, fixing: welded-both-sides, l_weld: 39 mm}, expect: {l_weld_min: 40 mm, verdict: fail}}
      - {given: {grid: unfilled-composite, fixing: welded-one-side, l_weld: 74 mm}, expect: {weld_length: fail}}
      - {given: {grid: open, fixing: bolted}, expect: {weld_length: not-applicable}}
      - {given: {grid: filled, t_overfill: 40 mm}, expect: {overfill: pass}}
      - {given: {grid: partly-filled, t_overfill: 39 mm}, expect: {overfill: exceeded}}
      - {given: {grid: filled}, expect: {fatigue: not-applicable, ends: not-applicable, slab: not-applicable}}
