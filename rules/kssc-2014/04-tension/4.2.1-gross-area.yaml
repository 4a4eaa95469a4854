# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: gross_area
clause: "4.2.1"
title: {ko: 총단면적, en: Gross area}
quantities:
  A_g:
    name: {ko: 총단면적, en: Gross area}
    unit: mm^2
    shared: true
    cases:
      - {when: shape == "other", value: ask}
      - {value: geometry.A}
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {section: PL-12x100}, expect: {A_g: 1200 mm^2}}
      - {given: {section: BH-300x200x8x12}, expect: {A_g: 7008 mm^2}}
      - {given: {section: H-400x200x8x13}, expect: {A_g: 8411.75 mm^2}}
      - {given: {shape: other}, expect: {A_g: incomplete}}
