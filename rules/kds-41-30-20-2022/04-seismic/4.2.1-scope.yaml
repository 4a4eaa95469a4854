# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_scope
clause: "4.2.1"
title: {ko: 합성구조 내진설계의 적용범위, en: Scope of seismic design for composite structures}
quantities:
  R:
    name: {ko: 반응수정계수, en: Response modification factor}
    help: {ko: KDS 41 17 00에 따른다., en: It comes from KDS 41 17 00.}
    min: 1
requirements:
  building:
    name: {ko: 건축물이나 그와 비슷한 구조물이다, en: The structure is a building or like one}
    kind: scope
    require: structure == "building"
  needed:
    name:
      ko: R이 3 이하이면 KDS 41 17 00이 요구할 때에만 이 절을 적용한다
      en: With R of 3 or less, this section applies only if KDS 41 17 00 calls for it
    kind: advice
    when: given(R)
    require: R > 3
  stiffness:
    name:
      ko: 탄성해석의 부재 강성은 뚜렷한 항복이 시작될 때의 상태를 나타낸다
      en: Stiffnesses in an elastic analysis are those at the onset of significant yielding
    kind: manual
  loads:
    name:
      ko: 하중과 구조 제한 및 층간변위는 KDS 41 17 00에 따른다
      en: 'Loads, system limits and drift follow KDS 41 17 00'
    kind: manual
    clause: "4.2.3"
set_aside:
  - clauses: ["4.2.2", "4.2.4.2"]
    as: informative
    why: {ko: 다른 문헌과 조항을 가리킬 뿐이다., en: They only point to other documents and clauses.}
  - clauses: ["4.2.18"]
    as: manual
    why: {ko: 설계도서에 적을 사항의 목록이다., en: It lists what the drawings must show.}
examples:
  - source: read from the text
    cases:
      - {given: {R: 3}, expect: {needed: exceeded, building: pass}}
      - {given: {R: 3.1}, expect: {needed: pass}}
      - {given: {structure: bridge}, expect: {building: out-of-scope, needed: not-applicable}}
