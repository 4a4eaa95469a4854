# yaml-language-server: $schema=../../grammar/clause.schema.json
id: connections_front_matter
title: {ko: 연결 설계기준의 일반사항, en: Front matter of the part on connections}
set_aside:
  - clauses: ["1.1", "1.2", "1.3", "1.4", "1.5", "2", "3"]
    as: informative
    why:
      ko: 목적과 적용 범위를 밝히고 나머지는 KDS 14 31 05에 넘긴다.
      en: They state the purpose and scope, and leave the rest to KDS 14 31 05.
