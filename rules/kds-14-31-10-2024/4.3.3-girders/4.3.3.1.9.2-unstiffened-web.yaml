# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_unstiffened_web
renumber: {6.3.1.9.2: 4.3.3.1.9.2, 6.3.1.9.2-1: 4.3-180}
quantities:
  V_n:
    erratum:
      ko: 4.3.3.1.9.1(4)는 비보강 웨브에 대한 이 조항을 옛 번호로 인용한다.
      en: For an unstiffened web, 4.3.3.1.9.1(4) cites this clause by its old number.
