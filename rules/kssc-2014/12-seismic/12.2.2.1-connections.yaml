# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_connections
clause: "12.2.2.1"
title: {ko: 지진력 저항시스템 연결부의 일반사항, en: Connections of the seismic system in general}
requirements:
  ductile:
    name: {ko: 연결부는 제9장을 따르고 연성한계상태가 지배한다, en: 'The connection meets chapter 9, and a ductile limit state governs'}
    kind: manual
examples:
  - source: read from the text
    cases:
      - {expect: {ductile: manual}}
