# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_seismic_materials
renumber: {12.1.4.4.1: "3.1", 12.1.4.4.2: "3.2"}
reword:
  12.3.3, 12.3.4, 12.3.7, 12.3.9, 12.3.11: 4.3, 4.4, 4.7, 4.9, 4.11
  12.3.12: "4.12"
  12.2.2: KDS 14 31 60(4.2)
  5.8.1.2: KDS 14 31 80(4.2)
reading:
  ko: 3.1(2)가 강재에 대해 가리키는 4.1과 4.2는 KDS 14 31 60의 것으로 보고, 그 기준의 내진 강재 규정도 적용했다.
  en: The 4.1 and 4.2 that 3.1(2) cites are read as those of KDS 14 31 60, whose rules for seismic steel hold too.
