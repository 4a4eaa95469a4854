# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_special_beam
renumber: {C12.2.2.2: 4.4.3, C12.2.2.2-1: 4.4-1, C12.2.2.2(2): 4.4.3(2), C12.2.2.2(1): 4.4.3(1)}
erratum:
  ko: 원문이 보 플랜지에 대해 가리키는 4.4.4는 접합부 조항이다. KDS 14 31 60의 특수모멘트골조 보 규정을 적용했다.
  en: For the flanges the text cites 4.4.4, on connections; the beam rules of KDS 14 31 60 for special frames are used.
quantities:
  plates_limited:
    value: not confined and beam_kind != "filled"
    reading:
      ko: 충전형 보는 강재 보의 제한 대신 이 보를 명시한 표 4.1-1을 따른다.
      en: A filled beam follows Table 4.1-1, which names it, in place of the limits for a steel beam.
examples:
  - source: computed from the text
    given: {section: H-500x200x10x16, grade: SHN355}
    cases:
      - {given: {beam_kind: steel}, expect: {plates_limited: true}}
      - {given: {beam_kind: filled, section: B-400x400x16}, expect: {plates_limited: false}}
      - given: {beam_kind: encased, hoops_at_hinges: true, encased_section.b: 300 mm, encased_section.h: 600 mm}
        expect: {plates_limited: false}
