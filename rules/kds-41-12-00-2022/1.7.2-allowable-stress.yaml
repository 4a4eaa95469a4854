# yaml-language-server: $schema=../../grammar/clause.schema.json
id: allowable_combinations
clause: "1.7.2"
title: {ko: 허용응력설계법 또는 허용강도설계법의 하중조합, en: Combinations for allowable stress or strength design}
applies: limit_state == "allowable-stress"
quantities:
  D: adverse.D
  L: adverse.L
  W: adverse.W
  E: adverse.E
  F: adverse.F
  H: adverse.H
  T: adverse.T
  Q_r: adverse.Q_r
  U_H:
    name: {ko: 계수를 곱한 H, en: Factored H}
    clause: 1.7.2(2)
    signed: true
    cases:
      - {when: H >= 0, value: 1.0*H}
      - when: H < 0 and permanent_H
        value: 0.6*H
        reading:
          ko: 영구적인 H는 1.7(2)의 작용하지 않는 경우에서 뺐다.
          en: A permanent H is not among the loads that 1.7(2) takes as absent.
      - {when: H < 0 and not permanent_H, value: 0}
  other:
    name: {ko: 식 1.7-12와 1.7-13에 넣는 하중, en: Load that joins 1.7-12 and 1.7-13}
    choices: [L, W, E, none]
    cases:
      - {when: given(combination), value: choice.other, overrides: true}
      - {when: 0.65*W >= 0.7*E, value: '"W"'}
      - {value: '"E"'}
  Q_o:
    name: {ko: 0.65W 또는 0.7E, en: 0.65W or 0.7E}
    min: 0
    cases: [{when: other == "W", value: 0.65*W}, {value: 0.7*E}]
  U_8: {name: {ko: 조합 8, en: Combination 8}, signed: true, eq: 1.7-8, value: D + F + U_H}
  U_9: {name: {ko: 조합 9, en: Combination 9}, signed: true, eq: 1.7-9, value: D + F + L + T + U_H}
  U_10: {name: {ko: 조합 10, en: Combination 10}, signed: true, eq: 1.7-10, value: D + F + Q_r + U_H}
  U_11:
    name: {ko: 조합 11, en: Combination 11}
    signed: true
    eq: 1.7-11
    value: D + F + 0.75*(L + T) + 0.75*Q_r + U_H
  U_12: {name: {ko: 조합 12, en: Combination 12}, signed: true, eq: 1.7-12, value: D + F + Q_o + U_H}
  U_13:
    name: {ko: 조합 13, en: Combination 13}
    signed: true
    eq: 1.7-13
    value: D + F + 0.75*Q_o + 0.75*L + 0.75*Q_r + U_H
  U_14: {name: {ko: 조합 14, en: Combination 14}, signed: true, eq: 1.7-14, value: 0.6*D + 0.65*W + U_H}
  U_15: {name: {ko: 조합 15, en: Combination 15}, signed: true, eq: 1.7-15, value: 0.6*D + 0.7*E + U_H}
  U:
    name: {ko: 조합하중효과, en: Combined effect}
    signed: true
    uncovered: true
    greatest:
      - {when: 'picked in ["all", "1.7-8"]', value: U_8}
      - {when: 'picked in ["all", "1.7-9"]', value: U_9}
      - {when: 'picked in ["all", "1.7-10"]', value: U_10}
      - {when: 'picked in ["all", "1.7-11"]', value: U_11}
      - {when: 'picked in ["all", "1.7-12"]', value: U_12}
      - {when: 'picked in ["all", "1.7-13"]', value: U_13}
      - {when: 'picked in ["all", "1.7-14"]', value: U_14}
      - {when: 'picked in ["all", "1.7-15"]', value: U_15}
  number:
    name: {ko: 지배하는 식의 번호, en: Number of the governing equation}
    type: text
    cases:
      - {when: picked != "all", value: picked, overrides: true}
      - {when: U == U_8, value: '"1.7-8"', overrides: true}
      - {when: U == U_9, value: '"1.7-9"', overrides: true}
      - {when: U == U_10, value: '"1.7-10"', overrides: true}
      - {when: U == U_11, value: '"1.7-11"', overrides: true}
      - {when: U == U_12, value: '"1.7-12"', overrides: true}
      - {when: U == U_13, value: '"1.7-13"', overrides: true}
      - {when: U == U_14, value: '"1.7-14"', overrides: true}
      - {value: '"1.7-15"'}
requirements:
  no_increase:
    name: {ko: 허용응력을 할증하지 않는다, en: Allowable stresses are not increased}
    clause: 1.7.2(3)
    kind: manual
