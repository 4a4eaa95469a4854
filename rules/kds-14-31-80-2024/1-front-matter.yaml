# yaml-language-server: $schema=../../grammar/clause.schema.json
id: composite_front_matter
title: {ko: 합성구조 부재 설계기준의 일반사항, en: Front matter of the standard for composite members}
set_aside:
  - clauses: ["1.1", "1.3", "1.4", "1.5", "2", "3.1"]
    as: informative
    why:
      ko: 목적을 밝히거나, KDS 14 31 05와 4.2를 가리키거나, 내용이 없다.
      en: They state the purpose, point to KDS 14 31 05 and to 4.2, or are empty.
