# yaml-language-server: $schema=../../grammar/clause.schema.json
id: member_design_scope
clause: "1.1"
title: {ko: 부재 설계기준의 일반사항, en: General provisions for members}
set_aside:
  - clauses: ["1.1", "1.2"]
    as: informative
    why: {ko: 목적과 적용범위이다., en: They give the purpose and the scope.}
  - clauses: ["1.3", "1.4", "1.5", "3"]
    as: informative
    why:
      ko: 참고기준, 용어, 기호와 재료는 KDS 14 31 05를 가리킨다.
      en: For references, terms, symbols and materials they point to KDS 14 31 05.
  - clauses: ["2"]
    as: informative
    why: {ko: 내용이 없다., en: It is empty.}
