# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_member_shear
clause: "6.3.3.3.1"
covers: ["6.3.3.3.2"]
title: {ko: 기타 휨부재의 공칭전단강도, en: Shear strength of other flexural members}
quantities:
  concrete_use: bridge_member.concrete_use
  D_w:
    name: {ko: 강재의 웨브 높이, en: Depth of the steel web}
    printed: D
    unit: mm
    cases:
      - {when: shape == "B", value: h}
      - {value: d - t_f_top - t_f_bot}
  F_y_tie: {name: {ko: 전단철근의 항복강도, en: Yield strength of the ties}, printed: F_yr, unit: MPa, typical: [300, 500]}
  A_v: {name: {ko: 전단철근의 단면적, en: Area of the legs of a tie}, unit: mm^2, default: 2*encased_section.tie_bar.A_bar}
  V_n:
    uncovered: true
    cases:
      - when: concrete_use == "encased"
        eq: 6.3.3.3.1-1
        overrides: true
        value: >-
          0.58*F_y*D_w*t_w + F_y_tie*A_v*(encased_section.h - encased_section.bar_inset)/encased_section.tie_spacing
      - {when: concrete_use == "filled" and shape == "B", eq: 6.3.3.3.2-1, value: 1.16*D_w*t_w*F_y}
      - {when: concrete_use == "none" and shape == "B", value: 2*bridge_web_member.V_n}
      - {when: 'shape in ["H", "BH", "C"]', value: bridge_web_member.V_n}
      - when: shape not in ["H", "BH", "C", "B"]
        value: shear_strength.V_n
        reading:
          ko: 원형강관이나 두 플랜지 사이의 웨브가 없는 단면은 식이 없어 강재만의 강도를 6.2.1.2로 구하였다.
          en: A pipe, or a shape with no web between flanges, has no formula; 6.2.1.2 is used on the steel alone.
examples:
  - source: computed from the text, with the design wall and flat depth of 5.1.1.2; a pipe by 6.2.1.2.6
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: BH-600x300x10x20}, expect: {D_w: 560 mm, V_n: 1023.12 kN}}
      - {given: {section: B-400x300x12}, expect: {V_n: 1494.62 kN}}
      - {given: {section: B-900x300x10}, expect: {V_n: 1721.73 kN}}
      - {given: {section: B-400x300x12, concrete_use: filled}, expect: {V_n: 1494.62 kN}}
      - {given: {section: P-300x10, concrete_use: filled, L_v: 3 m}, expect: {V_n: 802.619 kN}}
  - source: computed from the text
    tolerance: 0.0001
    given: {concrete_use: encased, section: BH-300x300x10x15, F_y: 315 MPa, F_yr: 400 MPa, encased_section.h: 560 mm,
            encased_section.bar_inset: 65 mm, encased_section.tie: D10, encased_section.tie_spacing: 200 mm}
    cases:
      - {given: {F_y_tie: 300 MPa}, expect: {V_n: 599.215 kN}}
      - {expect: {V_n: incomplete}}
