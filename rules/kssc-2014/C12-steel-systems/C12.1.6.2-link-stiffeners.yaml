# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: link_stiffeners
clause: C12.1.6.2
title: {ko: 링크보강재, en: Stiffeners of a link}
apply:
  end_welds: {clause: link_stiffener_welds, name: {ko: 단부, en: end}, with: {A_st: b_end*t_end}}
  inner_welds: {clause: link_stiffener_welds, name: {ko: 중간, en: intermediate}, with: {A_st: b_inner*t_inner}}
quantities:
  length_ratio: link_strength.length_ratio
  gamma_p: link_rotation.gamma_p
  b_end: {name: {ko: 단부 보강재 한 장의 폭, en: Width of one end stiffener}, unit: mm}
  t_end: {name: {ko: 단부 보강재의 두께, en: Thickness of the end stiffeners}, unit: mm}
  b_inner: {name: {ko: 중간 보강재 한 장의 폭, en: Width of one intermediate stiffener}, unit: mm}
  t_inner: {name: {ko: 중간 보강재의 두께, en: Thickness of the intermediate stiffeners}, unit: mm}
  stiffened_sides: {name: {ko: 중간 보강재가 있는 웨브 면의 수, en: Sides with intermediate stiffeners}, type: count, max: 2}
  a_max:
    name: {ko: 중간 보강재의 최대간격, en: Greatest spacing of intermediate stiffeners}
    clause: C12.1.6.2(3)
    unit: mm
    signed: true
    when: length_ratio <= 2.6
    cases:
      - when: gamma_p <= 0.02
        value: 52*t_w - d/5
        reading:
          ko: 회전각이 0.02 rad보다 작아도 0.02 rad의 간격을 쓴다.
          en: The spacing for 0.02 rad is kept for smaller rotations.
      - {when: 0.02 < gamma_p < 0.08, value: (52 + (30 - 52)*(gamma_p - 0.02)/(0.08 - 0.02))*t_w - d/5}
      - {when: gamma_p >= 0.08, value: 30*t_w - d/5}
    guards:
      - require: gamma_p <= 0.08
        else: fail
        why: {ko: 0.08 rad을 넘는 회전각은 허용되지 않는다., en: No link may rotate by more than 0.08 rad.}
  a_hinge:
    name: {ko: 링크 단부에서 중간 보강재까지의 거리, en: Distance of an intermediate stiffener from each end}
    clause: C12.1.6.2(3)
    unit: mm
    when: 1.6 < length_ratio <= 5.0
    value: 1.5*b_f
  needs_inner:
    name: {ko: 중간 보강재가 필요한지 여부, en: Intermediate stiffeners are needed}
    clause: C12.1.6.2(3)
    type: flag
    value: length_ratio <= 5.0
  R_end_web: end_welds.R_web
  R_end_flange: end_welds.R_flange
  R_inner_web: inner_welds.R_web
  R_inner_flange: inner_welds.R_flange
includes: [link_stiffener_welds]
requirements:
  full_depth:
    name:
      ko: 보강재는 웨브 전체높이로 하고, 링크 단부에서는 양면에 둔다
      en: Stiffeners span the whole web, and stand on both sides at the ends of the link
    kind: manual
  end_width:
    name: {ko: 단부 보강재의 폭, en: Width of the end stiffeners}
    kind: detailing
    clause: C12.1.6.2(2)
    require: 2*b_end >= b_f - 2*t_w
  end_thickness:
    name: {ko: 단부 보강재의 두께, en: Thickness of the end stiffeners}
    kind: detailing
    clause: C12.1.6.2(2)
    require: t_end >= max(0.75*t_w, 10*mm)
    reading: {ko: 두 두께 가운데 큰 값을 쓴다., en: The larger of the two thicknesses is required.}
  spacing:
    name: {ko: 중간 보강재의 간격, en: Spacing of the intermediate stiffeners}
    kind: detailing
    clause: C12.1.6.2(3)
    when: length_ratio <= 2.6
    require: a <= a_max
  near_ends:
    name: {ko: 양 단부에서 a_hinge 떨어진 곳에 중간 보강재를 둔다, en: A stiffener stands at a_hinge from each end}
    kind: manual
    clause: C12.1.6.2(3)
    when: 1.6 < length_ratio <= 5.0
  both_sides:
    name: {ko: 높은 링크의 양면 보강, en: Stiffeners on both sides of a deep link}
    kind: detailing
    clause: C12.1.6.2(3)
    when: needs_inner and d >= 635*mm
    require: stiffened_sides >= 2
  inner_width:
    name: {ko: 중간 보강재의 폭, en: Width of the intermediate stiffeners}
    kind: detailing
    clause: C12.1.6.2(3)
    when: needs_inner
    require: b_inner >= b_f/2 - t_w
  inner_thickness:
    name: {ko: 중간 보강재의 두께, en: Thickness of the intermediate stiffeners}
    kind: detailing
    clause: C12.1.6.2(3)
    when: needs_inner
    require: t_inner >= max(t_w, 10*mm)
    reading:
      ko: 두 두께 가운데 큰 값을 쓰며, 양면 보강재에도 같은 치수를 요구한다.
      en: The larger of the two thicknesses is required, of stiffeners in pairs too.
