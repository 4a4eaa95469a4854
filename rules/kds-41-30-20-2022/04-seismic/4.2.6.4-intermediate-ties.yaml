# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: intermediate_ties
renumber: {4.1.4.2: 4.2.6.4(4), 4.1.4.2(1): 4.2.6.4(4)①, 4.1.4.2(2): 4.2.6.4(4)①, 4.1.4.2(3): 4.2.6.4(4)②,
           4.1.4.2(4): 4.2.6.4(4)③}
erratum:
  ko: 원문은 (1)에 더한다고 하나 보통 시스템의 (3)에 더한다.
  en: The text adds these rules to (1); they add to (3), for ordinary systems.
