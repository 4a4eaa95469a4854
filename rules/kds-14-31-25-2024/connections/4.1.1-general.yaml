# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: joint_general
renumber: {9.1.1: 4.1.1, 9.1.1.6: 4.1.1.6, 9.1.1.1: 4.1.1.1, 9.1.1.2: 4.1.1.2, 9.1.1.3: 4.1.1.3, 9.1.1.4: 4.1.1.4,
  9.1.1.7: 4.1.1.7}
requirements:
  own_factors:
    name:
      ko: 시설물 기준이 저항계수를 따로 정하면 그 값으로 검토한다
      en: Where the standard for the facility has its own resistance factors, those are used
    kind: manual
    clause: 4.1.1.1(1)
