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
