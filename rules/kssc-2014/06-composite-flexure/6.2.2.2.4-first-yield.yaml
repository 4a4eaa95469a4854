# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_first_yield
clause: "6.2.2.2.4"
title: {ko: 충전형 단면의 첫 항복모멘트, en: First-yield moment of a filled section}
quantities:
  steel_part: composite_section.steel_part
  concrete_part: composite_section.concrete_part
  top: composite_section.top
  F_s: figures.F_s
  buckles: filled_flexure.is_slender
  F_cr: filled_flexure.F_cr
  y_yield:
    name: {ko: 도심에서 인장항복이 시작되는 곳까지의 높이, en: 'Level where the tension side yields, above the centroid'}
    unit: mm
    signed: true
    value: 2*y_n - top
  slope:
    name: {ko: 세장단면 응력의 기울기, en: Slope of the stress in a slender section}
    unit: MPa/mm
    value: min(F_cr/(top - y_n), F_y/(top + y_n))*F_s/F_y
    reading:
      ko: 세장단면의 강재 응력은 한 직선으로 보고, 압축측은 F_cr, 인장측은 F_y를 넘지 않게 하였다.
      en: The stress in a slender tube is one straight line, within F_cr in compression and F_y in tension.
  in_steel:
    name: {ko: 강재의 합력, en: Resultant of the steel}
    type: resultant
    cases:
      - {when: buckles, value: 'stressed(steel_part, -top, -slope*(top + y_n), top, slope*(top - y_n))'}
      - value: stressed(steel_part, y_yield, -F_s, top, F_s)
  in_concrete:
    name: {ko: 콘크리트의 합력, en: Resultant of the concrete}
    type: resultant
    value: stressed(concrete_part, y_n, 0*MPa, concrete_part.top, 0.7*f_ck)
  y_n:
    name: {ko: 도심에서 중립축까지의 높이, en: Neutral axis above the centroid}
    unit: mm
    root: in_steel.P + in_concrete.P == 0
    between: [0, concrete_part.top]
  M_y: {value: in_steel.M + in_concrete.M, jump: 30%}
examples:
  - source: computed from the text, by strips
    given: {F_y: 315 MPa, f_ck: 27 MPa}
    cases:
      - {given: {section: B-400x400x6}, expect: {y_n: 65.388 mm, M_y: 437.355 kN*m}}
      - {given: {section: P-600x6}, expect: {y_n: 83.082 mm, M_y: 661.545 kN*m}}
      - {given: {section: B-600x600x6}, expect: {y_n: 103.287 mm, M_y: 849.436 kN*m}}
      - {given: {section: B-450x450x6}, expect: {y_n: 60.695 mm, M_y: 464.731 kN*m}}
