# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_contraflexure_studs
renumber: {6.3.1.10.3: 4.3.3.1.10.3, 6.3.1.10.3-1: 4.3-203}
quantities:
  n_ac:
    erratum:
      ko: 추가 전단연결재의 피치에 대해 원문이 인용한 4.3.3.1.10.1(2)는 4.3.3.1.10.1(6)이다.
      en: For the pitch of the added connectors the text cites 4.3.3.1.10.1(2), and means 4.3.3.1.10.1(6).
