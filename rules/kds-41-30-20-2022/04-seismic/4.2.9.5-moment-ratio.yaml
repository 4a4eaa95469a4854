# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_moment_ratio
renumber: {4.4.5: 4.2.9.5, 4.4.5(2)②: 4.2.9.5(1)②}
erratum:
  ko: 원문이 가리키는 4.2.9.6은 없으며 강구조 특수모멘트골조의 모멘트비 조항이다.
  en: The text cites 4.2.9.6, which does not exist; it means the ratio for steel special moment frames.
