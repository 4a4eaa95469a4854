# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_seismic_materials
renumber: {"3.1": 4.2.5.1, "3.2": 4.2.5.2}
settled: [composite_seismic_materials]
erratum:
  ko: 원문이 가리키는 4.2.6과 4.2.7은 강구조 내진기준의 재료와 연결부 조항이다.
  en: The text cites 4.2.6 and 4.2.7; it means the seismic steel standard's clauses on materials and connections.
quantities:
  ductile_system:
    help:
      ko: 4.2.8, 4.2.9, 4.2.12, 4.2.14, 4.2.16, 4.2.17의 시스템이다.
      en: These are the systems of 4.2.8, 4.2.9, 4.2.12, 4.2.14, 4.2.16 and 4.2.17.
requirements:
  connections:
    name: {ko: 강재 연결부는 강구조 내진기준을 만족한다, en: The steel connections meet the seismic steel standard}
  concrete:
    name:
      ko: 콘크리트와 철근은 KDS 14 20 80을, 보통 시스템에서는 4.1과 KDS 41 20 00을 만족한다
      en: Concrete and bars meet KDS 14 20 80, or in an ordinary system 4.1 and KDS 41 20 00
examples:
  - source: read from the text
    cases:
      - {expect: {connections: manual}}
      - {given: {ductile_system: false}, expect: {connections: not-applicable}}
