# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: slab_shear
renumber: {6.2.2.2.2(4): 4.5.2(5), 6.2.2.2.2-1a: 4.5-1a, 6.2.2.2.2-1b: 4.5-1b, 6.2.2.2.2-1c: 4.5-1c,
           6.2.2.2.2-2a: 4.5-2a, 6.2.2.2.2-2b: 4.5-2b, 6.2.2.2.2(5)③: 4.8.2.3}
quantities:
  studs_full:
    erratum:
      ko: 원문이 가리키는 4.8.2.1(2)는 ㄷ형강의 강도인 4.8.2.2이다.
      en: The text points to 4.8.2.1(2) for what is 4.8.2.2, the strength of a channel.
