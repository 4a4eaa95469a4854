# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: stud_strength
renumber: {6.2.2.2.2(5)①: 4.8.2.1, 6.2.2.2.2-3: 4.8-1, table 6.2.2.2.2-1: 4.3-4}
quantities:
  R_g:
    erratum:
      ko: 본문이 표 4.8-1이라 부르는 표의 제목은 표 4.3-4이다. 제목의 번호로 인용한다.
      en: The table that the text calls 4.8-1 is headed 4.3-4. It is cited by its heading.
