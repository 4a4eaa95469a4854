# yaml-language-server: $schema=../../grammar/clause.schema.json
id: choice
clause: "1.7"
title: {ko: 하중조합의 선택, en: Choice of combination}
quantities:
  limit_state:
    name: {ko: 하중조합의 종류, en: Set of combinations}
    choices: [strength, allowable-stress, accidental]
    default: [{when: given(combination), value: state}, {value: '"strength"'}]
    shared: true
  combination:
    name: {ko: 하중조합, en: Combination}
    help:
      ko: 식 번호 뒤에 '또는' 가운데 택한 하중을 붙인다. 주지 않으면 limit_state의 모든 조합을 포락한다.
      en: The equation, then the loads taken where it offers a choice. Left out, all of limit_state are enveloped.
    choices: [
      1.7-1, 1.7-2-Lr, 1.7-2-S, 1.7-2-R, 1.7-3-Lr-L, 1.7-3-Lr-W, 1.7-3-S-L, 1.7-3-S-W, 1.7-3-R-L, 1.7-3-R-W,
      1.7-4-Lr, 1.7-4-S, 1.7-4-R, 1.7-5, 1.7-6, 1.7-7, 1.7-8, 1.7-9, 1.7-10-Lr, 1.7-10-S, 1.7-10-R, 1.7-11-Lr,
      1.7-11-S, 1.7-11-R, 1.7-12-W, 1.7-12-E, 1.7-13-W-Lr, 1.7-13-W-S, 1.7-13-W-R, 1.7-13-E-Lr, 1.7-13-E-S,
      1.7-13-E-R, 1.7-14, 1.7-15, 1.7-16, 1.7-17-Lr, 1.7-17-S, 1.7-17-R,
    ]
    shared: true
  state: {name: {ko: 조합이 속한 종류, en: Set that it belongs to}, choices: [strength, allowable-stress, accidental]}
  number:
    name: {ko: 식의 번호, en: Number of its equation}
    choices: [1.7-1, 1.7-2, 1.7-3, 1.7-4, 1.7-5, 1.7-6, 1.7-7, 1.7-8, 1.7-9, 1.7-10, 1.7-11, 1.7-12, 1.7-13, 1.7-14,
              1.7-15, 1.7-16, 1.7-17]
  roof: {name: {ko: 택한 지붕의 하중, en: Roof load taken}, choices: [Lr, S, R, none]}
  other: {name: {ko: 택한 그 밖의 하중, en: Other load taken}, choices: [L, W, E, none]}
  picked:
    name: {ko: 택한 식의 번호, en: Equation picked}
    type: text
    shared: true
    cases:
      - when: given(combination)
        value: number
        guards:
          - require: state == limit_state
            else: refuse
            why:
              ko: 조합 {combination}은 limit_state {limit_state}에 속하지 않는다.
              en: Combination {combination} is not of limit_state {limit_state}.
      - value: '"all"'
tables:
  - by: [combination]
    gives: [state, number, roof, other]
    rows:
      - [1.7-1, strength, 1.7-1, none, none]
      - [1.7-2-Lr, strength, 1.7-2, Lr, none]
      - [1.7-2-S, strength, 1.7-2, S, none]
      - [1.7-2-R, strength, 1.7-2, R, none]
      - [1.7-3-Lr-L, strength, 1.7-3, Lr, L]
      - [1.7-3-Lr-W, strength, 1.7-3, Lr, W]
      - [1.7-3-S-L, strength, 1.7-3, S, L]
      - [1.7-3-S-W, strength, 1.7-3, S, W]
      - [1.7-3-R-L, strength, 1.7-3, R, L]
      - [1.7-3-R-W, strength, 1.7-3, R, W]
      - [1.7-4-Lr, strength, 1.7-4, Lr, none]
      - [1.7-4-S, strength, 1.7-4, S, none]
      - [1.7-4-R, strength, 1.7-4, R, none]
      - [1.7-5, strength, 1.7-5, none, none]
      - [1.7-6, strength, 1.7-6, none, none]
      - [1.7-7, strength, 1.7-7, none, none]
      - [1.7-8, allowable-stress, 1.7-8, none, none]
      - [1.7-9, allowable-stress, 1.7-9, none, none]
      - [1.7-10-Lr, allowable-stress, 1.7-10, Lr, none]
      - [1.7-10-S, allowable-stress, 1.7-10, S, none]
      - [1.7-10-R, allowable-stress, 1.7-10, R, none]
      - [1.7-11-Lr, allowable-stress, 1.7-11, Lr, none]
      - [1.7-11-S, allowable-stress, 1.7-11, S, none]
      - [1.7-11-R, allowable-stress, 1.7-11, R, none]
      - [1.7-12-W, allowable-stress, 1.7-12, none, W]
      - [1.7-12-E, allowable-stress, 1.7-12, none, E]
      - [1.7-13-W-Lr, allowable-stress, 1.7-13, Lr, W]
      - [1.7-13-W-S, allowable-stress, 1.7-13, S, W]
      - [1.7-13-W-R, allowable-stress, 1.7-13, R, W]
      - [1.7-13-E-Lr, allowable-stress, 1.7-13, Lr, E]
      - [1.7-13-E-S, allowable-stress, 1.7-13, S, E]
      - [1.7-13-E-R, allowable-stress, 1.7-13, R, E]
      - [1.7-14, allowable-stress, 1.7-14, none, none]
      - [1.7-15, allowable-stress, 1.7-15, none, none]
      - [1.7-16, accidental, 1.7-16, none, none]
      - [1.7-17-Lr, accidental, 1.7-17, Lr, none]
      - [1.7-17-S, accidental, 1.7-17, S, none]
      - [1.7-17-R, accidental, 1.7-17, R, none]
examples:
  - source: read from the equations
    cases:
      - {given: {combination: 1.7-1}, expect: {roof: none, other: none}}
      - {given: {combination: 1.7-2-Lr}, expect: {roof: Lr, other: none}}
      - {given: {combination: 1.7-2-S}, expect: {roof: S, other: none}}
      - {given: {combination: 1.7-2-R}, expect: {roof: R, other: none}}
      - {given: {combination: 1.7-4-Lr}, expect: {roof: Lr, other: none}}
      - {given: {combination: 1.7-4-S}, expect: {roof: S, other: none}}
      - {given: {combination: 1.7-4-R}, expect: {roof: R, other: none}}
      - {given: {combination: 1.7-5}, expect: {roof: none, other: none}}
      - {given: {combination: 1.7-6}, expect: {roof: none, other: none}}
      - {given: {combination: 1.7-7}, expect: {roof: none, other: none}}
      - {given: {combination: 1.7-8}, expect: {roof: none, other: none}}
      - {given: {combination: 1.7-9}, expect: {roof: none, other: none}}
      - {given: {combination: 1.7-10-Lr}, expect: {roof: Lr, other: none}}
      - {given: {combination: 1.7-10-S}, expect: {roof: S, other: none}}
      - {given: {combination: 1.7-10-R}, expect: {roof: R, other: none}}
      - {given: {combination: 1.7-11-Lr}, expect: {roof: Lr, other: none}}
      - {given: {combination: 1.7-11-S}, expect: {roof: S, other: none}}
      - {given: {combination: 1.7-11-R}, expect: {roof: R, other: none}}
      - {given: {combination: 1.7-12-W}, expect: {roof: none, other: W}}
      - {given: {combination: 1.7-12-E}, expect: {roof: none, other: E}}
      - {given: {combination: 1.7-13-E-Lr}, expect: {roof: Lr, other: E}}
      - {given: {combination: 1.7-13-E-S}, expect: {roof: S, other: E}}
      - {given: {combination: 1.7-13-E-R}, expect: {roof: R, other: E}}
      - {given: {combination: 1.7-14}, expect: {roof: none, other: none}}
      - {given: {combination: 1.7-15}, expect: {roof: none, other: none}}
      - {given: {combination: 1.7-16}, expect: {roof: none, other: none}}
      - {given: {combination: 1.7-17-Lr}, expect: {roof: Lr, other: none}}
      - {given: {combination: 1.7-17-S}, expect: {roof: S, other: none}}
      - {given: {combination: 1.7-17-R}, expect: {roof: R, other: none}}
