# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: materials_of_steel_standard
clause: "3"
title: {ko: 재료, en: Materials}
set_aside:
  - clauses: ["3"]
    as: manual
    why:
      ko: 재료는 KDS 41 30 10에 맡긴다. 강종별 강도는 이 팩이 참조하는 강구조 기준에서 읽는다.
      en: Materials are left to KDS 41 30 10. Grades are read from the steel standard that this pack refers to.
