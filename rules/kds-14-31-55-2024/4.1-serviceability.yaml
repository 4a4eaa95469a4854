# yaml-language-server: $schema=../../grammar/clause.schema.json
id: serviceability
clause: "4.1.1"
title: {ko: 사용성 설계, en: Design for serviceability}
set_aside:
  - clauses: ["4.1.1", "4.1.3", "4.1.4", "4.1.5", "4.1.6", "4.1.7"]
    as: manual
    why:
      ko: 처짐, 수평변위, 진동과 신축은 고려하라고만 하고 한계값을 주지 않는다.
      en: Deflection, drift, vibration and expansion are to be considered, but no limits are given.
  - clauses: ["4.1.2"]
    as: manual
    why: {ko: 치올림은 도면에 표시할 사항이다., en: Camber is a matter for the drawings.}
  - clauses: ["4.1.8"]
    as: manual
    why:
      ko: 미끄럼이 사용성을 해치는지는 설계자가 판단하고, 그러면 마찰접합으로 검토한다.
      en: The engineer judges whether slip would harm the structure's use, and if so checks the joint as slip-critical.
