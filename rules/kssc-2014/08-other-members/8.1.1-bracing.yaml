# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bracing
clause: "8.1.1"
title: {ko: 기둥과 보의 가새 일반사항, en: Bracing of columns and beams in general}
quantities:
  brace_type:
    name: {ko: 가새의 형식, en: Kind of brace}
    help:
      ko: relative(상대구속)는 인접 가새점에 대한 변위를, nodal(절점구속)은 그 점의 변위를 따로 제어한다.
      en: A relative brace holds a point against the next braced point; a nodal one holds it by itself.
    choices: [relative, nodal]
  phi: {name: {ko: 가새 강성의 저항계수, en: Resistance factor on brace stiffness}, clause: 8.1.2.1.2, value: 0.75}
  phi_R_n_brace:
    name: {ko: 부재에 직각인 방향의 가새 설계강도, en: Design strength of the brace across the member}
    unit: N
  beta_brace: {name: {ko: 부재에 직각인 방향의 가새 강성, en: Stiffness of the brace across the member}, unit: N/mm}
  sized:
    name: {ko: 가새의 강도나 강성의 입력 여부, en: The strength or the stiffness of the brace is given}
    type: flag
    value: given(phi_R_n_brace) or given(beta_brace)
requirements:
  as_built:
    name:
      ko: 가새의 강도와 강성은 소요값 이상이며, 경사각과 접합부 및 정착부의 영향을 반영한 값이다
      en: The brace has the required strength and stiffness, allowing for its slope, connections and anchorage
    kind: manual
examples:
  - source: read from the text
    cases:
      - {expect: {phi: 0.75, sized: false, as_built: manual}}
      - {given: {phi_R_n_brace: 60 kN}, expect: {sized: true}}
      - {given: {beta_brace: 8 kN/mm}, expect: {sized: true}}
