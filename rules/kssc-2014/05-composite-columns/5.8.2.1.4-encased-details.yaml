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
