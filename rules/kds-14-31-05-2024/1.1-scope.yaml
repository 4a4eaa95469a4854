# yaml-language-server: $schema=../../grammar/clause.schema.json
id: general_provisions
clause: "1.1"
title: {ko: 일반사항, en: General provisions}
set_aside:
  - clauses: ["1.1", "1.2", "1.3", "1.4", "1.5"]
    as: informative
    why: {ko: '목적, 적용범위, 참고기준, 용어와 기호이다.', en: 'They give the purpose, scope, references, terms and symbols.'}
  - clauses: ["1.6.2", "1.6.3.2", "1.6.3.3", "1.6.3.4"]
    as: informative
    why: {ko: 한계상태를 정의하고 이를 다루는 기준을 가리킨다., en: They define the limit states and point to their parts.}
  - clauses: ["1.6.3.5", "1.6.3.6", "1.6.3.7"]
    as: manual
    why:
      ko: 사용성, 내구성, 시공성과 유지관리는 수치 없이 설계자의 판단에 맡긴다.
      en: Serviceability, durability, construction and maintenance are left to judgement, with no figures.
  - clauses: ["1.7.1", "1.7.2"]
    as: manual
    why: {ko: 하중과 그 조합은 구조물별 설계기준을 따른다., en: Loads and their combinations follow the code for the kind of structure.}
  - clauses: ["2"]
    as: informative
    why: {ko: 내용이 없다., en: It is empty.}
