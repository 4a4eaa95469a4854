# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: tube_joint
renumber: {"9.3": "4.2", 9.3.2.1-2: 4.2-14, 9.3.2.2-3: 4.2-24}
quantities:
  U:
    erratum: {ko: S의 단위는 mm³이다., en: The unit of S is mm³.}
    reading:
      ko: U의 식은 입수한 원문에서 빠지고 기호 설명만 남아 2014년판의 식을 썼다. 축력과 휨의 응력은 언제나 더해지는 것으로 보았다.
      en: >-
        The available text keeps the legend of U but has lost its formula, so that of 2014 is used. The axial and
        bending stresses are always taken to add.
includes: [weld_strength.weldable]
