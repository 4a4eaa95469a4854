# yaml-language-server: $schema=../../grammar/clause.schema.json
id: accidental_combinations
clause: "1.7.3"
title: {ko: 돌발하중에 대한 하중조합, en: Combinations for accidental loads}
applies: limit_state == "accidental"
quantities:
  D: adverse.D
  L: adverse.L
  S: adverse.S
  A_k: adverse.A_k
  Q_r: adverse.Q_r
  U_D: {name: {ko: (0.9 또는 1.2)D, en: (0.9 or 1.2)D}, signed: true, value: 'max(0.9*D, 1.2*D)'}
  U_16: {name: {ko: 조합 16, en: Combination 16}, signed: true, eq: 1.7-16, value: U_D + A_k + 0.5*L + 0.2*S}
  U_17: {name: {ko: 조합 17, en: Combination 17}, signed: true, eq: 1.7-17, value: U_D + 0.5*L + 0.2*Q_r}
  U:
    name: {ko: 조합하중효과, en: Combined effect}
    signed: true
    uncovered: true
    greatest:
      - {when: 'picked in ["all", "1.7-16"]', value: U_16}
      - {when: 'picked in ["all", "1.7-17"]', value: U_17}
  number:
    name: {ko: 지배하는 식의 번호, en: Number of the governing equation}
    type: text
    cases:
      - {when: picked != "all", value: picked, overrides: true}
      - {when: U == U_16, value: '"1.7-16"', overrides: true}
      - {value: '"1.7-17"'}
requirements:
  damaged:
    name:
      ko: 식 1.7-17의 하중효과는 책임구조기술자가 고른 부재를 없앤 구조물에서 구한다
      en: The effects for 1.7-17 come from the structure less the members that the engineer chooses to remove
    clause: 1.7.3(2)
    kind: manual
    when: picked in ["all", "1.7-17"]
examples:
  - source: computed from the text
    cases:
      - {given: {combination: 1.7-16}, expect: {damaged: not-applicable}}
      - {given: {combination: 1.7-17-S}, expect: {damaged: manual}}
      - {given: {limit_state: accidental}, expect: {damaged: manual}}
