# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_scope
clause: "1.2"
title: {ko: 적용 범위, en: Scope}
requirements:
  building:
    name: {ko: 건축물 또는 공작물이다, en: The structure is a building or a like work}
    kind: scope
    require: structure == "building"
set_aside:
  - clauses: ["1.1", "1.3.1", "1.3.2", "2"]
    as: informative
    why: {ko: 목적과 관련 기준을 밝히거나 내용이 없다., en: 'They state the purpose, list other standards or are empty.'}
  - clauses: ["1.4", "1.5"]
    as: informative
    why: {ko: 용어와 기호는 KDS 14 31 05의 것이다., en: Terms and symbols are those of KDS 14 31 05.}
  - clauses: ["1.6", "1.7", "1.8"]
    as: manual
    why:
      ko: 설계원칙, 설계도서, 제작과 품질관리는 KDS 41 30 10에 맡긴다.
      en: Principles, documents, fabrication and quality are left to KDS 41 30 10.
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {expect: {building: pass}}
      - {given: {structure: bridge}, expect: {building: out-of-scope}}
