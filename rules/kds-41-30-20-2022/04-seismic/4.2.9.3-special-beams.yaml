# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_special_beam
renumber: {4.4.3: 4.2.9.3, 4.4.3(2): 4.2.9.3(1)②, 4.4.3(1): 4.2.9.3(1)①, 4.4-1: "-"}
erratum:
  ko: 원문이 보 플랜지에 대해 가리키는 4.2.9.4는 강구조 특수모멘트골조의 폭두께비 조항이다.
  en: For the flanges the text cites 4.2.9.4; it means the plate limits of a steel special moment frame.
quantities:
  Y_PNA_max: {clause: 4.2.9.3(1)①}
examples:
  - source: computed from the text; a filled beam follows Table 4.2-1
    given: {section: H-500x200x10x16, grade: SHN355}
    cases:
      - {given: {beam_kind: composite, Y_con: 150 mm}, expect: {Y_PNA_max: 167.793 mm, plates_limited: true}}
      - {given: {beam_kind: steel}, expect: {Y_PNA_max: not-applicable}}
      - {given: {beam_kind: encased, confined: true}, expect: {plates_limited: false}}
      - {given: {beam_kind: filled, section: B-400x400x16}, expect: {plates_limited: false}}
