# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: encased_strength
renumber: {5.8.2.1.2: 4.4.1.2, 5.8.2.1.2-3: 4.4-4, 5.8.2.1.2-5: 4.2-6, 5.8.2.1.2-6: 4.2-7}
quantities:
  C_1:
    erratum:
      ko: 식 4.2-6과 4.2-7은 순서상 4.4-6과 4.4-7이다. 인쇄된 번호로 인용한다.
      en: Eqs. 4.2-6 and 4.2-7 stand where 4.4-6 and 4.4-7 belong. They are cited as printed.
