# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flexure_general
clause: "6.1"
title: {ko: 휨부재 일반사항, en: Flexural members in general}
requirements:
  no_twist:
    name:
      ko: 하중이 전단중심을 지나거나 비틀림이 구속되어 있다
      en: The load passes through the shear centre, or the member is held against twist
    kind: manual
    when: shape in ["C", "L", "other"] or (M_uy != 0 and unequal_flanges)
examples:
  - source: read from the text; the engineer is asked only where the shear centre lies off the web
    tolerance: 0.0001
    cases:
      - {given: {section: H-400x200x8x13}, expect: {no_twist: not-applicable}}
      - {given: {section: C-200x80x7.5x11}, expect: {no_twist: manual}}
      - {given: {section: L-100x100x10}, expect: {no_twist: manual}}
      - {given: {shape: other}, expect: {no_twist: manual}}
  - source: read from the text
    given: {section: BH-600x300x10x20}
    cases:
      - {given: {M_uy: 1 kN*m, b_f_bot: 200 mm}, expect: {no_twist: manual}}
      - {given: {M_uy: 1 kN*m}, expect: {no_twist: not-applicable}}
