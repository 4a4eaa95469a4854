# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_bridge_ties
clause: "5.8.2.1.1"
title: {ko: 교량 매입형 합성기둥의 띠철근, en: Ties of encased columns of bridges}
applies: structure == "bridge"
quantities:
  s_max:
    name: {ko: 띠철근의 최대간격, en: Greatest spacing of the ties}
    unit: mm
    value: min(16*encased_section.d_bar, 48*encased_section.d_tie, encased_section.b_min/2)
requirements:
  ties:
    name: {ko: 교량 기둥의 띠철근 간격, en: Spacing of ties in a bridge column}
    kind: detailing
    require: encased_section.tie_spacing <= s_max
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {structure: bridge, encased_section.b: 1000 mm, encased_section.h: 1200 mm, encased_section.tie: D10}
    cases:
      - given: {encased_section.bar: D25, encased_section.tie_spacing: 400 mm}
        expect: {applies: true, s_max: 406.4 mm, ties: pass}
      - {given: {encased_section.bar: D32, encased_section.tie_spacing: 460 mm}, expect: {s_max: 457.44 mm, ties: fail}}
      - {given: {encased_section.bar: D32, encased_section.b: 700 mm}, expect: {s_max: 350 mm}}
      - {given: {structure: building}, expect: {applies: false}}
