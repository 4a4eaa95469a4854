# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: corrugated_backfill
renumber: {8.4.1.4: 4.5.4.1.3, 8.4.1.8: 4.5.4.1.7, 8.4.1.11: 4.5.4.1.10, table 8.4.1.4-1: 4.5-3,
           table 8.4.1.4-2: 4.5-4}
reword: {8.4.1.8-1: 4.5-7}
quantities:
  soil_group:
    erratum:
      ko: 표 4.5-3에는 표 4.5-2의 제목이 붙어 있으나 내용은 뒤채움 재료의 분류이다.
      en: Table 4.5-3 repeats the title of Table 4.5-2; it classes the backfill.
