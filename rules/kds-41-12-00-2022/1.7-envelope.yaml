# yaml-language-server: $schema=../../grammar/clause.schema.json
id: envelope
clause: "1.7"
title: {ko: 지배하는 하중조합, en: Governing combination}
quantities:
  U:
    name: {ko: 조합하중효과, en: Combined effect}
    signed: true
    one_of: [strength_combinations.U, allowable_combinations.U, accidental_combinations.U]
  number:
    name: {ko: 지배하는 식의 번호, en: Number of the governing equation}
    type: text
    one_of: [strength_combinations.number, allowable_combinations.number, accidental_combinations.number]
  roof: adverse.roof
  other:
    name: {ko: 택한 그 밖의 하중, en: Other load taken}
    choices: [L, W, E, none]
    cases:
      - {when: limit_state == "strength", value: strength_combinations.other}
      - {when: limit_state == "allowable-stress", value: allowable_combinations.other}
      - {when: limit_state == "accidental", value: none}
  governs:
    name: {ko: 지배하는 조합, en: Governing combination}
    choices: [
      1.7-1, 1.7-2-Lr, 1.7-2-S, 1.7-2-R, 1.7-3-Lr-L, 1.7-3-Lr-W, 1.7-3-S-L, 1.7-3-S-W, 1.7-3-R-L, 1.7-3-R-W,
      1.7-4-Lr, 1.7-4-S, 1.7-4-R, 1.7-5, 1.7-6, 1.7-7, 1.7-8, 1.7-9, 1.7-10-Lr, 1.7-10-S, 1.7-10-R, 1.7-11-Lr,
      1.7-11-S, 1.7-11-R, 1.7-12-W, 1.7-12-E, 1.7-13-W-Lr, 1.7-13-W-S, 1.7-13-W-R, 1.7-13-E-Lr, 1.7-13-E-S,
      1.7-13-E-R, 1.7-14, 1.7-15, 1.7-16, 1.7-17-Lr, 1.7-17-S, 1.7-17-R,
    ]
    uncovered: true
tables:
  - by: [number, roof, other]
    gives: [governs]
    rows:
      - [1.7-1, any, any, 1.7-1]
      - [1.7-2, Lr, any, 1.7-2-Lr]
      - [1.7-2, S, any, 1.7-2-S]
      - [1.7-2, R, any, 1.7-2-R]
      - [1.7-3, Lr, L, 1.7-3-Lr-L]
      - [1.7-3, Lr, W, 1.7-3-Lr-W]
      - [1.7-3, S, L, 1.7-3-S-L]
      - [1.7-3, S, W, 1.7-3-S-W]
      - [1.7-3, R, L, 1.7-3-R-L]
      - [1.7-3, R, W, 1.7-3-R-W]
      - [1.7-4, Lr, any, 1.7-4-Lr]
      - [1.7-4, S, any, 1.7-4-S]
      - [1.7-4, R, any, 1.7-4-R]
      - [1.7-5, any, any, 1.7-5]
      - [1.7-6, any, any, 1.7-6]
      - [1.7-7, any, any, 1.7-7]
      - [1.7-8, any, any, 1.7-8]
      - [1.7-9, any, any, 1.7-9]
      - [1.7-10, Lr, any, 1.7-10-Lr]
      - [1.7-10, S, any, 1.7-10-S]
      - [1.7-10, R, any, 1.7-10-R]
      - [1.7-11, Lr, any, 1.7-11-Lr]
      - [1.7-11, S, any, 1.7-11-S]
      - [1.7-11, R, any, 1.7-11-R]
      - [1.7-12, any, W, 1.7-12-W]
      - [1.7-12, any, E, 1.7-12-E]
      - [1.7-13, Lr, W, 1.7-13-W-Lr]
      - [1.7-13, S, W, 1.7-13-W-S]
      - [1.7-13, R, W, 1.7-13-W-R]
      - [1.7-13, Lr, E, 1.7-13-E-Lr]
      - [1.7-13, S, E, 1.7-13-E-S]
      - [1.7-13, R, E, 1.7-13-E-R]
      - [1.7-14, any, any, 1.7-14]
      - [1.7-15, any, any, 1.7-15]
      - [1.7-16, any, any, 1.7-16]
      - [1.7-17, Lr, any, 1.7-17-Lr]
      - [1.7-17, S, any, 1.7-17-S]
      - [1.7-17, R, any, 1.7-17-R]
examples:
  - source: computed from the text
    cases:
      - {given: {limit_state: accidental, D: 100, A_k: 50}, expect: {U: 170, other: none, governs: 1.7-16}}
