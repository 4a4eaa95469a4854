# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_details
clause: "5.8.2.1.4"
title: {ko: 매입형 합성부재의 상세, en: Details of encased members}
applies: is_H
quantities:
  bars_per_face: encased_section.bars_per_face
  d_bar: encased_section.d_bar
  x_bars: encased_section.x_bars
  y_bars: encased_section.y_bars
  x_middle:
    name: {ko: y축에서 가장 가까운 철근까지의 거리, en: Nearest bar to the y axis}
    unit: mm
    min: 0
    value: x_bars*(1 - 2*floor((bars_per_face - 1)/2)/(bars_per_face - 1))
  s_side:
    name: {ko: 측면 철근의 간격, en: Spacing of the bars on a side face}
    unit: mm
    value: 2*y_bars/(bars_per_face - 1)
  y_side:
    name: {ko: x축에서 플랜지에 가장 가까운 측면 철근까지의 거리, en: Level of the side bar nearest a flange}
    unit: mm
    signed: true
    value: y_bars - s_side*max(floor((y_bars - h_o/2)/s_side + 0.5), 0)
  to_face:
    name: {ko: 플랜지 면에서 철근 중심까지의 거리, en: Face of a flange to the nearest bar centre}
    unit: mm
    min: 0
    value: sqrt(max(x_middle - b_f_top/2, 0*mm)**2 + max(y_bars - d/2, 0*mm)**2)
  to_tip:
    name: {ko: 플랜지 끝에서 철근 중심까지의 거리, en: Tip of a flange to the nearest bar centre}
    unit: mm
    min: 0
    value: sqrt(max(x_bars - b_f_top/2, 0*mm)**2 + max(abs(y_side - h_o/2) - t_f_top/2, 0*mm)**2)
  bar_clearance:
    name: {ko: 강재와 길이방향 철근의 순간격, en: Clear distance from the steel to the bars}
    unit: mm
    signed: true
    value: min(to_face, to_tip) - d_bar/2
  clearance_min: {name: {ko: 최소 순간격, en: Least clear distance}, unit: mm, value: 'max(1.5*d_bar, 40*mm)'}
requirements:
  clearance:
    name: {ko: 강재와 철근의 순간격, en: Clear distance from the steel to the bars}
    kind: detailing
    require: bar_clearance >= clearance_min
  flange_cover:
    name: {ko: 플랜지의 피복두께, en: Cover of the flanges}
    kind: detailing
    require: encased_section.cover >= b_f_top/6
  battens:
    name:
      ko: 여러 형강으로 된 코어는 콘크리트가 굳기 전에 따로 좌굴하지 않도록 서로 잇는다
      en: The shapes of a built-up core are tied so that none buckles alone before the concrete sets
    kind: manual
examples:
  - source: computed from the text, measuring from every bar to every plate
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, encased_section.b: 600 mm, encased_section.h: 700 mm, encased_section.bar: D25,
            encased_section.bars_per_face: 4, encased_section.bar_inset: 65 mm}
    cases:
      - {expect: {bar_clearance: 81.2415 mm, clearance: pass, clearance_min: 40 mm}}
      - {given: {encased_section.bars_per_face: 2}, expect: {bar_clearance: 146.831 mm, clearance: pass}}
      - {given: {encased_section.bars_per_face: 3}, expect: {bar_clearance: 122.3 mm, clearance: pass}}
      - given: {encased_section.bars_per_face: 3, encased_section.h: 534 mm}
        expect: {bar_clearance: 39.3 mm, clearance: fail}
      - given: {encased_section.bars_per_face: 5, encased_section.b: 520 mm, encased_section.h: 800 mm}
        expect: {bar_clearance: 35.583 mm, clearance: fail}
      - given: {encased_section.bars_per_face: 6, encased_section.b: 500 mm, encased_section.h: 1000 mm}
        expect: {bar_clearance: 46.7054 mm, clearance: pass}
      - given: {encased_section.b: 1200 mm, encased_section.h: 520 mm}
        expect: {bar_clearance: 40.4769 mm, clearance: pass}
      - given: {encased_section.b: 480 mm, encased_section.h: 980 mm}
        expect: {bar_clearance: 12.3 mm, clearance: fail}
      - given: {encased_section.bars_per_face: 3, encased_section.b: 480 mm, encased_section.h: 715 mm}
        expect: {bar_clearance: 124.595 mm, clearance: pass}
      - given: {encased_section.bars_per_face: 3, encased_section.b: 480 mm, encased_section.h: 690 mm}
        expect: {bar_clearance: 117.3 mm, clearance: pass}
      - given: {encased_section.bars_per_face: 2, encased_section.b: 520 mm, encased_section.h: 410 mm}
        expect: {bar_clearance: 32.3 mm, clearance: fail}
      - given: {encased_section.bars_per_face: 2, encased_section.b: 400 mm, encased_section.h: 560 mm}
        expect: {bar_clearance: 52.3 mm, clearance: pass}
      - given: {encased_section.bars_per_face: 7, encased_section.b: 1400 mm, encased_section.h: 540 mm}
        expect: {bar_clearance: 42.3 mm, clearance: pass}
      - given: {encased_section.bars_per_face: 6, encased_section.b: 1800 mm, encased_section.h: 540 mm}
        expect: {bar_clearance: 44.8674 mm, clearance: pass}
      - given: {encased_section.bar: D32, encased_section.bars_per_face: 3, encased_section.h: 556 mm}
        expect: {bar_clearance: 47.1 mm, clearance: fail, clearance_min: 47.7 mm}
      - {given: {encased_section.h: 400 mm}, expect: {flange_cover: pass}}
      - {given: {encased_section.h: 398 mm}, expect: {flange_cover: fail}}
      - {given: {section: P-300x10}, expect: {applies: false}}
