# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_scope
clause: "12.1.1"
covers: ["12.2.1.1"]
title: {ko: 건축물 내진설계의 적용범위, en: Scope of the seismic provisions}
quantities:
  R:
    name: {ko: 응답수정계수, en: Response modification factor}
    help: {ko: 건축구조기준에 따른다., en: It comes from the building code.}
    min: 1
requirements:
  building:
    name: {ko: 건축물과 유사 구조물에 적용한다, en: The structure is a building or like one}
    kind: scope
    require: structure == "building"
  needed:
    name:
      ko: R이 3 이하이면 건축구조기준이 요구할 때에만 이 장을 적용한다
      en: With R of 3 or less, this chapter applies only if the building code calls for it
    kind: advice
    when: given(R)
    require: R > 3
  other_chapters:
    name: {ko: 부재와 접합부는 제1장부터 제11장까지도 만족한다, en: Members and connections also meet chapters 1 to 11}
    kind: manual
  building_code:
    name:
      ko: 하중조합, 시스템의 제한과 층간변위는 건축구조기준을, 품질확보와 용접은 접합부 인증지침을 따른다
      en: >-
        Loads, system limits and drift follow the building code; quality assurance and welding follow the guide for
        certified connections
    kind: manual
    clause: "12.1.2"
set_aside:
  - clauses: [12.1.5.1.1, 12.1.5.1.2, 12.1.5.1.3, 12.1.5.2]
    as: manual
    why: {ko: 설계도서에 적을 사항의 목록이다., en: They list what the drawings must show.}
  - clauses: [12.2.6, 12.2.7, 12.2.8, 12.2.9, 12.2.10]
    as: informative
    why: {ko: 시스템을 정의하고 부록 C12.1을 가리킨다., en: They define a system and point to Appendix C12.1.}
examples:
  - source: read from the text
    cases:
      - {given: {R: 3.1}, expect: {needed: pass, building: pass, other_chapters: manual}}
      - {given: {R: 3}, expect: {needed: exceeded}}
      - {given: {structure: bridge}, expect: {building: out-of-scope}}
