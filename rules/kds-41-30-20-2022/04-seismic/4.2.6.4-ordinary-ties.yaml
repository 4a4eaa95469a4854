# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: ordinary_ties
renumber: {4.1.4.1: 4.2.6.4(3), 4.1.4.1(3): 4.2.6.4(3)③, 4.1.4.1(1): 4.2.6.4(3)①, 4.1.4.1(2): 4.2.6.4(3)②,
           4.1.4.1(4): 4.2.6.4(3)④, 4.1.4.1(5): 4.2.6.4(3)⑤}
erratum:
  ko: 원문이 전단강도에 대해 가리키는 4.1.2.1(4)는 4.1.4.1이다.
  en: For shear the text cites 4.1.2.1(4); it means 4.1.4.1.
