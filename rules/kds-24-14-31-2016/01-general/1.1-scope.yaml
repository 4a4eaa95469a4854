# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_scope
clause: "1.1"
title: {ko: 적용범위와 일반사항, en: Scope and general provisions}
set_aside:
  - clauses: ["1.1", "2", "4.10.1"]
    as: informative
    why: {ko: 적용범위를 밝히거나 내용이 없다., en: 'They give the scope, or are empty.'}
  - clauses: ["3"]
    as: informative
    why:
      ko: 재료를 허용응력설계 기준(KDS 14 30 00)에 맡긴다. 강도는 이 기준이 따르는 하중저항계수설계 기준의 값을 쓴다.
      en: It cites the allowable stress code for materials. Strengths come from the steel code that the checks run.
  - clauses: ["4.3.1"]
    as: informative
    why: {ko: 지간을 받침의 중심 간격으로 정의한다., en: It defines the span as the distance between centres of bearings.}
  - clauses: ["4.3.2"]
    as: manual
    why: {ko: 솟음과 부재 길이의 조정은 수치 없이 요구한다., en: 'It asks for camber, and lets lengths be adjusted, with no figures.'}
  - clauses: ["4.10.6"]
    as: manual
    why: {ko: 콘크리트 바닥판은 KDS 24 14 21을 따른다., en: Concrete decks follow KDS 24 14 21.}
