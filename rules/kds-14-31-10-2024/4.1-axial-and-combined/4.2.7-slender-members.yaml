# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: slender_compression
clause: "4.2.7"
title: {ko: 세장판요소를 갖는 압축부재, en: Members with slender elements}
applies: section_class == "slender"
apply:
  flange:
    clause: effective_width
    name: {ko: 플랜지, en: flange}
    with:
      {element_limits.element: compression_class.flange_element, element_limits.b: b_out, element_limits.t: t_out,
       F_cr: F_cr}
  other_flange:
    clause: effective_width
    name: {ko: 덜 세장한 플랜지, en: stockier flange}
    with:
      {element_limits.element: compression_class.flange_element, element_limits.b: b_other, element_limits.t: t_other,
       F_cr: F_cr}
  web:
    clause: effective_width
    name: {ko: 웨브 또는 다리, en: web or leg}
    with:
      {element_limits.element: compression_class.web_element, element_limits.b: h, element_limits.t: t_w,
       F_cr: F_cr}
quantities:
  F_cr: {value: compressive_strength.curve.F_cr}
  t: t_des
  b_other:
    name: {ko: 덜 세장한 플랜지의 돌출폭, en: Outstand of the stockier flange}
    unit: mm
    when: unequal_flanges
    cases:
      - {when: top_flange_is_slenderer, value: b_f_bot/2}
      - {value: b_f_top/2, jump: 100%}
  t_other:
    name: {ko: 덜 세장한 플랜지의 두께, en: Thickness of the stockier flange}
    unit: mm
    when: unequal_flanges
    cases:
      - {when: top_flange_is_slenderer, value: t_f_bot}
      - {value: t_f_top, jump: 100%}
  A_e:
    name: {ko: 압축에 대한 유효단면적, en: Effective area in compression}
    unit: mm^2
    uncovered: true
    cases:
      - {when: shape == "other", value: ask}
      - {when: unequal_flanges, value: A_g - 2*flange.A_lost - 2*other_flange.A_lost - web.A_lost}
      - {when: is_H and not unequal_flanges, value: A_g - 4*flange.A_lost - web.A_lost}
      - {when: 'shape in ["C", "T"]', value: A_g - 2*flange.A_lost - web.A_lost}
      - {when: shape == "L", value: A_g - flange.A_lost - web.A_lost}
      - {when: 'shape in ["2L", "B"]', value: A_g - 2*flange.A_lost - 2*web.A_lost}
      - {when: shape == "P" and D/t <= 0.11*E/F_y, eq: 4.2-23, value: A_g}
      - when: shape == "P" and D/t > 0.11*E/F_y
        eq: 4.2-24
        value: (0.038*E/(F_y*(D/t)) + 2/3)*A_g
        at_most: A_g # the factor starts at 1.012
        guards:
          - require: D/t < 0.45*E/F_y
            else: out-of-scope
            why: {ko: 이보다 얇은 원형강관은 규정이 없다, en: No provision covers so thin a pipe}
  P_n: {eq: 4.2-18, value: F_cr*A_e}
requirements:
  within_gross:
    name: {ko: 유효단면적은 총단면적 이하이다, en: The effective area cannot exceed the gross area}
    kind: input
    when: given(A_e)
    require: A_e <= A_g
