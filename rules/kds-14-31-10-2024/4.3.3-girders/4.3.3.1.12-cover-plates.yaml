# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_cover_plates
renumber: {6.3.1.12: 4.3.3.1.12, 6.3.1.12.1: 4.3.3.1.12.1, 6.3.1.12.2: 4.3.3.1.12.2, 6.3.1.12.1-1: 4.3-240}
requirements:
  cut_off:
    erratum:
      ko: 끝단의 피로에 대해 원문이 인용한 KDS 14 31 20의 4.2는 파단 규정이다. 4.1.2를 따른다.
      en: For fatigue at the end the text cites 4.2 of KDS 14 31 20, which is on fracture. Its 4.1.2 is meant.
