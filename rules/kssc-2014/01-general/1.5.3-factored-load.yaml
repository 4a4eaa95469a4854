# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: factored_load
clause: "1.5.3"
title: {ko: 하중계수와 하중조합, en: Sum of factored loads}
quantities:
  loads:
    name: {ko: 조합하는 하중효과, en: Load effects of the combination}
    help:
      ko: 각 하중을 {q, gamma, eta}로 나열한다. 효과를 줄이는 하중은 q가 음수이고 gamma 대신 gamma_min을 쓴다.
      en: List each as {q, gamma, eta}. One that relieves has a negative q, and gamma_min in place of gamma.
    fields: [q, gamma, gamma_min, eta]
  q: {name: {ko: 하중효과, en: Load effect}, unit: N, signed: true}
  gamma:
    name: {ko: 최대 하중계수, en: Greatest load factor}
    help: {ko: 구조물별 설계기준에 따른다., en: It comes from the code for the kind of structure.}
  gamma_min:
    name: {ko: 최소 하중계수, en: Least load factor}
    help: {ko: 구조물별 설계기준에 따른다., en: It comes from the code for the kind of structure.}
    min: 0
  eta:
    name: {ko: 하중수정계수, en: Load modifier}
    help: {ko: 구조물별 설계기준에 따른다., en: It comes from the code for the kind of structure.}
  term:
    name: {ko: 계수하중효과, en: Factored load effect}
    unit: N
    signed: true
    cases:
      - {when: q >= 0, value: eta*gamma*q}
      - {when: q < 0, value: eta*gamma_min*q}
  Q: {name: {ko: 소요강도, en: Required strength}, unit: N, signed: true, eq: 1.5.3-1, sum: term, over: loads}
requirements:
  combinations:
    name:
      ko: 구조물별 설계기준의 모든 하중조합을 정과 부의 양쪽에 대해 검토한다
      en: Every combination of the code for the structure is checked, in both senses
    kind: manual
examples:
  - source: computed from the text
    cases:
      - given: {loads: [{q: 400 kN, gamma: 1.25, gamma_min: 0.9, eta: 1.05}, {q: 200 kN, gamma: 1.8, eta: 1}]}
        expect: {Q: 885 kN}
      - given: {loads: [{q: -100 kN, gamma: 1.25, gamma_min: 0.9, eta: 0.95}, {q: 200 kN, gamma: 1.8, eta: 1}]}
        expect: {Q: 274.5 kN}
