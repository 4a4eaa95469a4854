# yaml-language-server: $schema=../../grammar/clause.schema.json
id: evaluation_general
clause: "1.1"
title: {ko: 일반사항, en: General}
set_aside:
  - clauses: ["1.1", "1.2", "1.3", "1.4", "1.5", "2", "3"]
    as: informative
    why:
      ko: 목적, 범위와 참고 기준이며 용어, 기호와 재료는 KDS 14 31 05를 따른다.
      en: They give the purpose, scope and references, and leave terms, symbols and materials to KDS 14 31 05.
