# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: general_provisions
clause: "1.1"
title: {ko: 총칙, en: General provisions}
set_aside:
  - clauses: ["1.1", "1.2", "1.3", "1.6"]
    as: informative
    why: {ko: '적용범위, 용어, 기호와 참고기준이다.', en: 'They give the scope, terms, symbols and references.'}
  - clauses: ["1.4.2", "1.4.3.2", "1.4.3.3", "1.4.3.4"]
    as: informative
    why: {ko: 한계상태를 정의하고 이를 다루는 장을 가리킨다., en: They define the limit states and point to their chapters.}
  - clauses: ["1.4.3.5", "1.4.3.6", "1.4.3.7"]
    as: manual
    why:
      ko: 사용성, 내구성, 시공성과 유지관리는 수치 없이 설계자의 판단에 맡긴다.
      en: Serviceability, durability, construction and maintenance are left to judgement, with no figures.
  - clauses: ["1.5.1", "1.5.2"]
    as: manual
    why: {ko: 하중과 그 조합은 구조물별 설계기준을 따른다., en: Loads and their combinations follow the code for the kind of structure.}
