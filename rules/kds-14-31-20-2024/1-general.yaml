# yaml-language-server: $schema=../../grammar/clause.schema.json
id: fatigue_general
title: {ko: 일반사항, en: General}
set_aside:
  - clauses: ["1.1", "1.2", "1.3", "1.4", "1.5", "2", "3"]
    as: informative
    why: {ko: 목적과 범위를 밝히고 KDS 14 31 05를 가리킨다., en: 'They give the purpose and scope, and point to KDS 14 31 05.'}
