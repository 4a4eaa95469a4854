# yaml-language-server: $schema=../../grammar/clause.schema.json
id: diaphragms_and_collectors
clause: "4.10"
title: {ko: 합성다이아프램 및 하중수집보, en: Composite diaphragms and collector beams}
set_aside:
  - clauses: ["4.10"]
    as: manual
    why:
      ko: 횡력저항시스템까지 하중이 전달되도록 설계할 것을 요구할 뿐 방법은 정하지 않는다.
      en: It asks for a load path to the lateral system, and gives no method.
