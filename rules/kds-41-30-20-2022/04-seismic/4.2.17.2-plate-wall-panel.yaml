# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: plate_wall_panel
renumber: {4.12.2: 4.2.17.2, 4.12-1: 4.2-2, 4.12.2(3): 4.2.17.2(2), 4.12.2(4): 4.2.17.2(3), 4.12.4: 4.2.17.4}
quantities:
  V_n:
    erratum:
      ko: 웨브의 전단좌굴 규정은 보강 조건을 만족하지 못하는 강판에 적용한다. 원문에는 부정이 빠져 있다.
      en: The rules for web buckling are for a plate that is not restrained; the text drops the negation.
