# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: materials_by_other_standards
clause: "2.2"
title: {ko: 다른 기준을 따르는 재료와 치수, en: Materials and sizes that follow other standards}
set_aside:
  - clauses: ["2.2", "2.4.3"]
    as: manual
    why: {ko: 철근과 콘크리트는 콘크리트구조기준을 따른다., en: Reinforcement and concrete follow the concrete code.}
  - clauses: ["2.3"]
    as: manual
    why: {ko: 형상과 치수의 허용차는 건축 및 도로교 기준을 따른다., en: Sizes and tolerances follow the building and bridge codes.}
  - clauses: ["2.6.1", "2.6.3", "2.6.4"]
    as: manual
    why:
      ko: 핀, 롤러, 록커, 스테인리스 강재와 케이블의 강도는 해당 KS를 따른다.
      en: Pins, rollers, rockers, stainless steel and cables take their strengths from their KS standards.
