# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: coupling_beam
renumber:
  C12.2.8.2: 4.2.15.3
  C12.2.8.2(2): 4.2.15.3(1)②
  C12.2.8.2(1): 4.2.15.3(1)①
  C12.2.8.3(3): 4.2.15.4(1)③
  C12.2.8.3: 4.2.15.4
