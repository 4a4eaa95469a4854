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
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B, e: 1 m, gamma_p: 0.08}
    cases:
      - {given: {a: 255 mm}, expect: {a_max: 260 mm, near_ends: not-applicable, spacing: pass}}
      - {given: {a: 265 mm}, expect: {spacing: fail}}
      - {given: {gamma_p: 0.05}, expect: {a_max: 392 mm}}
      - {given: {gamma_p: 0.0205}, expect: {a_max: 521.8 mm}}
      - {given: {gamma_p: 0.01}, expect: {a_max: 524 mm}}
      - {given: {length_ratio: 1.63, gamma_p: 0.05}, expect: {a_max: 392 mm, a_hinge: 300 mm, near_ends: manual}}
      - {given: {length_ratio: 2.6, gamma_p: 0.02}, expect: {a_max: 524 mm}}
      - {given: {gamma_p: 0.082}, expect: {a_max: fail}}
      - {given: {length_ratio: 2.65}, expect: {spacing: not-applicable, a_hinge: 300 mm}}
      - {given: {length_ratio: 5}, expect: {needs_inner: true, a_hinge: 300 mm}}
      - given: {length_ratio: 5.1}
        expect: {needs_inner: false, near_ends: not-applicable, inner_width: not-applicable}
      - given: {b_end: 88 mm, t_end: 10 mm, b_inner: 88 mm, t_inner: 12 mm, stiffened_sides: 1}
        expect: {end_width: pass, end_thickness: pass, inner_width: pass, inner_thickness: pass,
                 both_sides: not-applicable}
      - given: {b_end: 87.5 mm, t_end: 9.8 mm, b_inner: 87.5 mm, t_inner: 11.8 mm}
        expect: {end_width: fail, end_thickness: fail, inner_width: fail, inner_thickness: fail}
      - given: {section: BH-635x200x16x20, t_end: 12 mm, stiffened_sides: 1}
        expect: {end_thickness: pass, both_sides: fail}
      - given: {section: BH-635x200x16x20, t_end: 11.8 mm, stiffened_sides: 2}
        expect: {end_thickness: fail, both_sides: pass}
      - {given: {section: BH-400x200x8x13, t_inner: 10 mm}, expect: {inner_thickness: pass}}
      - {given: {section: BH-400x200x8x13, t_inner: 9.8 mm}, expect: {inner_thickness: fail}}
      - given: {b_end: 90 mm, t_end: 10 mm, b_inner: 100 mm, t_inner: 12 mm, F_yst: 235 MPa}
        expect: {R_end_web: 211.5 kN, R_end_flange: 52.875 kN, R_inner_web: 282 kN, R_inner_flange: 70.5 kN}
      - {given: {length_ratio: 2.65}, expect: {a_max: not-applicable}}
      - {given: {length_ratio: 5.1}, expect: {a_hinge: not-applicable}}
