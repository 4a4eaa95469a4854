# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: special_coupling_beam
renumber: {4.11.3: 4.2.16.3, 4.11.4: 4.2.16.4, 4.11.3(1): 4.2.16.3(1), 4.11.3(2): 4.2.16.3(2)}
mended: [gamma_p]
erratum:
  ko: 원문이 가리키는 4.2.15.3(2)는 (1)②이다.
  en: The text cites 4.2.15.3(2); it is (1)②.
