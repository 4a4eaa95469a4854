# yaml-language-server: $schema=../../grammar/clause.schema.json
id: evaluation
clause: "4.1.1"
title: {ko: 기존 건축물의 조사와 평가, en: Survey and evaluation of an existing building}
set_aside:
  - clauses: ["4.1.1", "4.1.2", "4.1.3", "4.1.4", "4.1.5", "4.1.6"]
    as: manual
    why:
      ko: 강재, 용접재와 볼트의 시험은 책임구조기술자가 정한다. 그 결과는 F_y와 F_u 등으로 입력한다.
      en: The engineer decides the tests of steel, welds and bolts; their results are given as F_y, F_u and the like.
  - clauses: ["4.2.1", "4.2.2", "4.2.3"]
    as: manual
    why:
      ko: 해석에 의한 평가는 현장에서 확인한 치수로 이 기준의 다른 검토를 수행하는 것이다.
      en: Evaluation by analysis runs the other checks of this standard on dimensions confirmed on site.
  - clauses: ["4.3.2"]
    as: manual
    why:
      ko: 사용하중의 재하실험은 절차만 정하고 한계값을 주지 않는다.
      en: The test under service load is a procedure, with no limit to meet.
  - clauses: ["4.4"]
    as: manual
    why: {ko: 보고서에 담을 내용이다., en: It lists what the report holds.}
