# yaml-language-server: $schema=../../grammar/clause.schema.json
id: materials_by_other_standards
clause: "3.1"
title: {ko: 다른 기준을 따르는 재료와 치수, en: Materials and sizes that follow other standards}
set_aside:
  - clauses: ["3.1"]
    as: manual
    why: {ko: 시설물 기준에 강재 규정이 따로 있으면 그것이 우선한다., en: A code for the kind of structure may set its own steels.}
  - clauses: ["3.2", "3.4.3"]
    as: manual
    why: {ko: 철근과 콘크리트는 KDS 14 20 00을 따른다., en: Reinforcement and concrete follow KDS 14 20 00.}
  - clauses: ["3.3"]
    as: manual
    why: {ko: 형상과 치수의 허용차는 건축 및 교량 기준을 따른다., en: Sizes and tolerances follow the building and bridge codes.}
  - clauses: ["3.6.1", "3.6.3", "3.6.4"]
    as: manual
    why:
      ko: 핀, 롤러, 록커, 스테인리스 강재와 케이블의 강도는 해당 KS를 따른다.
      en: Pins, rollers, rockers, stainless steel and cables take their strengths from their KS standards.
