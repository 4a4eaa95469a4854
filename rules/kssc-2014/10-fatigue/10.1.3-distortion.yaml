# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: distortion_fatigue
clause: "10.1.3"
covers: ["10.1.3.3"]
title: {ko: 변형유발피로, en: Distortion-induced fatigue}
includes: [transverse_connection_plate, lateral_connection_plate]
requirements:
  load_path:
    name: {ko: 모든 횡방향 부재는 종방향 부재의 단면에 하중경로가 이어진다, en: Every transverse member has a load path into the girder}
    kind: manual
  web:
    name: {ko: 웨브는 6.3.1.5.3을 만족한다, en: The web meets 6.3.1.5.3}
    kind: manual
  orthotropic_deck:
    name: {ko: 강바닥판의 상세는 강바닥판 규정을 따른다, en: An orthotropic deck is detailed by the rules for such decks}
    kind: manual
    clause: "10.1.3.3"
    reading:
      ko: 이 기준에는 강바닥판 조항이 없다. KDS 24 14 31의 4.10.5.3에 있다.
      en: This standard has no such clause; KDS 24 14 31 has one in 4.10.5.3.
examples:
  - source: read from the text
    cases:
      - {expect: {load_path: manual, web: manual}}
