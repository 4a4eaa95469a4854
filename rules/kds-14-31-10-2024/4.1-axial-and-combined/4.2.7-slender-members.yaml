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
      - when: shape == "P" and D/t <= 0.11*E/F_y
        means: {ko: 강관의 전체 단면이 유효, en: the whole pipe is effective}
        eq: 4.2-23
        value: A_g
      - when: shape == "P" and D/t > 0.11*E/F_y
        means: {ko: 국부좌굴로 유효단면적만 저항, en: only the effective area resists after local buckling}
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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 355 MPa, F_cr: 300 MPa}
    cases:
      - {given: {section: H-600x200x11x17}, expect: {A_e: 12724.2 mm^2, P_n: 3817.25 kN}}
      - given: {section: BH-600x400x8x10, b_f_bot: 300 mm, t_f_bot: 9 mm}
        expect: {A_e: 7843.09 mm^2, P_n: 2352.93 kN}
      - given: {section: BH-600x300x8x9, b_f_bot: 400 mm, t_f_bot: 10 mm}
        expect: {A_e: 7843.09 mm^2, P_n: 2352.93 kN}
      - {given: {shape: C, d: 300 mm, b_f: 120 mm, t_w: 5 mm, t_f: 6 mm}, expect: {A_e: 2286.2 mm^2, P_n: 685.861 kN}}
      - {given: {shape: T, d: 250 mm, b_f: 300 mm, t_w: 9 mm, t_f: 9 mm}, expect: {A_e: 4287.25 mm^2, P_n: 1286.17 kN}}
      - {given: {shape: L, b_l: 150 mm, b_s: 130 mm, t: 8 mm}, expect: {A_e: 1697.7 mm^2, P_n: 509.309 kN}}
      - given: {shape: 2L, b_l: 150 mm, b_s: 130 mm, t: 9 mm, gap: 10 mm}
        expect: {A_e: 4136.25 mm^2, P_n: 1240.87 kN}
      - {given: {section: B-400x300x6}, expect: {A_e: 5412.29 mm^2, P_n: 1623.69 kN}}
      - {given: {section: P-640x10, t_des: 10 mm}, expect: {A_e: 19792 mm^2}}
      - {given: {section: P-660x10, t_des: 10 mm}, expect: {A_e: 20420.4 mm^2}}
      - {given: {section: P-690x10, t_des: 10 mm}, expect: {A_e: 21201.5 mm^2}}
      - {given: {section: P-2650x10, t_des: 10 mm}, expect: {A_e: 62327.3 mm^2}}
      - {given: {section: P-2680x10, t_des: 10 mm}, expect: {A_e: out-of-scope}}
      - {given: {section: BH-600x400x8x10, A_e: 12600 mm^2}, expect: {within_gross: pass}}
      - {given: {section: BH-600x400x8x10, A_e: 12700 mm^2}, expect: {within_gross: refuse}}
      - {given: {shape: other, section_class: slender}, expect: {A_e: incomplete}}
