# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: cover_plate
renumber: {6.2.1.1.13(3): 4.3.2.1.1.13(3), 6.2.1.1.13-5: 4.3-83, 6.2.1.1.13-6: 4.3-84, table 6.2.1.1.1-2: 4.3-2}
drops: [share] # the area of a bolted plate is no longer limited
reword:
  4.4와 5.6.2: 4.1.4와 4.2.6.2
  4.4 and 5.6.2: 4.1.4 and 4.2.6.2
  단부를 용접하지 않는 경우가 빠져 있어 2024년판을 따랐다.: 원문은 이 식에도 4.3-85를 붙인다. 그 번호는 V_n의 식을 가리킨다.
  The text lacks the case of an unwelded end; it is as the 2024 edition has it.:
    The text numbers this equation 4.3-85 too; that number is kept for V_n.
job: {grade: SM355}
