# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: slab
renumber: {6.2.2.2.2(3): 4.5.2(4)}
requirements:
  rib_height:
    erratum:
      ko: 데크를 쓴 보의 휨강도로 원문이 가리키는 4.5.2의 (1)과 (2)는 (2)와 (3)이다.
      en: For the strength of a beam with a deck the text points to (1) and (2) of 4.5.2; they are (2) and (3).
