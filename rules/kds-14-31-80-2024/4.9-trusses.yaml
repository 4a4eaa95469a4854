# yaml-language-server: $schema=../../grammar/clause.schema.json
id: truss_general
clause: "4.9"
covers: ["4.9.1", "4.9.2"]
title: {ko: 합성트러스 일반사항, en: Composite trusses in general}
requirements:
  floor:
    name: {ko: 교량의 트러스가 아니다, en: The truss is not that of a bridge}
    kind: scope
    require: structure != "bridge"
  simple_span:
    name: {ko: 1방향 바닥구조에서 양단이 단순접합된 트러스 또는 조이스트이다, en: The truss or joist is simply supported in a one-way floor}
    kind: manual
  end_panel:
    name: {ko: 지점에서 첫 상현재가 있는 구간은 강재만으로 소요강도를 만족한다, en: The steel alone carries the first panel at each support}
    kind: manual
    clause: 4.9.1(3)
  sections:
    name: {ko: 트러스의 부재는 압연 또는 냉간성형 단면이다, en: The members are rolled or cold-formed sections}
    kind: manual
    clause: 4.9.2(1)
examples:
  - source: read from the text
    cases:
      - {expect: {floor: pass, end_panel: manual}}
      - {given: {structure: bridge}, expect: {floor: out-of-scope}}
