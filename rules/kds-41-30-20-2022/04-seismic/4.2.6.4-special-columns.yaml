# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: special_composite_column
renumber: {4.1.4.3(1): 4.2.6.4(5)①, 4.1.4.3(6): 4.2.6.4(5)⑥}
erratum:
  ko: 원문이 축력과 이음에 대해 가리키는 4.2.8.3과 4.2.8.4는 강구조 내진기준의 기둥 강도와 이음 조항이다.
  en: For axial force and splices the text cites 4.2.8.3 and 4.2.8.4; it means the seismic steel standard's clauses.
