# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_special_beam
renumber: {C12.2.2.2(1): 4.2.9.3(1)①, C12.2.2.2: 4.2.9.3, C12.2.2.2(2): 4.2.9.3(1)②}
erratum:
  ko: 원문이 보 플랜지에 대해 가리키는 4.2.9.4는 강구조 특수모멘트골조의 폭두께비 조항이다.
  en: For the flanges the text cites 4.2.9.4; it means the plate limits of a steel special moment frame.
quantities:
  Y_PNA_max:
    clause: 4.2.9.3(1)①
    when: beam_kind != "steel"
    value: (Y_con + column_moment_ratio.d_column)/(1 + 1700*F_y/E)
  plates_limited:
    clause: 4.2.9.3(1)②
    value: not confined and beam_kind != "filled"
    reading:
      ko: 충전형 보는 강재 보의 제한 대신 이 보를 명시한 표 4.2-1을 따른다.
      en: A filled beam follows Table 4.2-1, which names it, in place of the limits for a steel beam.
examples:
  - source: computed from the text; a filled beam follows Table 4.2-1
    given: {section: H-500x200x10x16, grade: SHN490}
    cases:
      - {given: {beam_kind: composite, Y_con: 150 mm}, expect: {Y_PNA_max: 175.908 mm, plates_limited: true}}
      - {given: {beam_kind: steel}, expect: {Y_PNA_max: not-applicable}}
      - {given: {beam_kind: encased, confined: true}, expect: {plates_limited: false}}
      - {given: {beam_kind: filled, section: B-400x400x16}, expect: {plates_limited: false}}
