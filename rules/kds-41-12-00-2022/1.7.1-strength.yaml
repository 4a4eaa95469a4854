# yaml-language-server: $schema=../../grammar/clause.schema.json
id: strength_combinations
clause: "1.7.1"
title: {ko: 강도설계법 또는 한계상태설계법의 하중조합, en: Combinations for strength or limit state design}
applies: limit_state == "strength"
quantities:
  D: adverse.D
  L: adverse.L
  S: adverse.S
  W: adverse.W
  E: adverse.E
  F: adverse.F
  H: adverse.H
  T: adverse.T
  Q_r: adverse.Q_r
  reduce_L:
    name: {ko: 활하중계수를 0.5로 줄이는지 여부, en: The factor on L is reduced to 0.5}
    help:
      ko: 식 1.7-3, 1.7-4, 1.7-5에 쓴다. 기본등분포활하중이 5.0 kN/m² 이하이고 주차장이나 공공집회 장소가 아니어야 한다.
      en: In 1.7-3 to 1.7-5, for a basic uniform live load up to 5.0 kN/m², but not for parking or public assembly.
    type: flag
    default: false
    shared: true
  L_0: {name: {ko: 기본등분포활하중, en: Basic uniform live load}, unit: kN/m^2, shared: true}
  f_L:
    name: {ko: 활하중계수, en: Factor on L}
    clause: 1.7.1(2)
    cases:
      - when: reduce_L
        value: 0.5
        guards:
          - require: not given(L_0) or L_0 <= 0.005*MPa
            else: refuse
            why:
              ko: L_0가 5.0 kN/m²를 넘으면 reduce_L을 쓸 수 없다.
              en: reduce_L is not allowed where L_0 is over 5.0 kN/m².
      - value: 1.0
  U_H:
    name: {ko: 계수를 곱한 H, en: Factored H}
    clause: 1.7.1(3)
    signed: true
    cases:
      - {when: H >= 0, value: 1.6*H}
      - when: H < 0 and permanent_H
        value: 0.9*H
        reading:
          ko: 영구적인 H는 1.7(2)의 작용하지 않는 경우에서 뺐다.
          en: A permanent H is not among the loads that 1.7(2) takes as absent.
      - {when: H < 0 and not permanent_H, value: 0}
  other:
    name: {ko: 식 1.7-3에 넣는 하중, en: Load that joins 1.7-3}
    choices: [L, W, E, none]
    cases:
      - {when: given(combination), value: choice.other, overrides: true}
      - {when: f_L*L >= 0.5*W, value: '"L"'}
      - {value: '"W"'}
  Q_o:
    name: {ko: 1.0L 또는 0.5W, en: 1.0L or 0.5W}
    min: 0
    cases: [{when: other == "L", value: f_L*L}, {value: 0.5*W}]
  U_1: {name: {ko: 조합 1, en: Combination 1}, signed: true, eq: 1.7-1, value: 1.4*(D + F) + U_H}
  U_2: {name: {ko: 조합 2, en: Combination 2}, signed: true, eq: 1.7-2, value: 1.2*(D + F + T) + 1.6*L + 0.5*Q_r + U_H}
  U_3: {name: {ko: 조합 3, en: Combination 3}, signed: true, eq: 1.7-3, value: 1.2*D + 1.6*Q_r + Q_o + U_H}
  U_4: {name: {ko: 조합 4, en: Combination 4}, signed: true, eq: 1.7-4, value: 1.2*D + 1.0*W + f_L*L + 0.5*Q_r + U_H}
  U_5: {name: {ko: 조합 5, en: Combination 5}, signed: true, eq: 1.7-5, value: 1.2*D + 1.0*E + f_L*L + 0.2*S + U_H}
  U_6: {name: {ko: 조합 6, en: Combination 6}, signed: true, eq: 1.7-6, value: 0.9*D + 1.0*W + U_H}
  U_7: {name: {ko: 조합 7, en: Combination 7}, signed: true, eq: 1.7-7, value: 0.9*D + 1.0*E + U_H}
  U:
    name: {ko: 조합하중효과, en: Combined effect}
    signed: true
    uncovered: true
    greatest:
      - {when: 'picked in ["all", "1.7-1"]', value: U_1}
      - {when: 'picked in ["all", "1.7-2"]', value: U_2}
      - {when: 'picked in ["all", "1.7-3"]', value: U_3}
      - {when: 'picked in ["all", "1.7-4"]', value: U_4}
      - {when: 'picked in ["all", "1.7-5"]', value: U_5}
      - {when: 'picked in ["all", "1.7-6"]', value: U_6}
      - {when: 'picked in ["all", "1.7-7"]', value: U_7}
  number:
    name: {ko: 지배하는 식의 번호, en: Number of the governing equation}
    type: text
    cases:
      - {when: picked != "all", value: picked, overrides: true}
      - {when: U == U_1, value: '"1.7-1"', overrides: true}
      - {when: U == U_2, value: '"1.7-2"', overrides: true}
      - {when: U == U_3, value: '"1.7-3"', overrides: true}
      - {when: U == U_4, value: '"1.7-4"', overrides: true}
      - {when: U == U_5, value: '"1.7-5"', overrides: true}
      - {when: U == U_6, value: '"1.7-6"', overrides: true}
      - {value: '"1.7-7"'}
requirements:
  occupancy:
    name:
      ko: 활하중계수를 줄인 곳은 기본등분포활하중이 5.0 kN/m² 이하이고 주차장이나 공공집회 장소가 아니다
      en: Where L is reduced, the basic live load is at most 5.0 kN/m² and the use is not parking or public assembly
    clause: 1.7.1(2)
    kind: manual
    when: reduce_L
  fluid:
    name:
      ko: F는 원문대로 식 1.7-1과 1.7-2에만 넣었다. 다른 조합에서도 작용하는 유체는 따로 고려한다
      en: As printed, F enters only 1.7-1 and 1.7-2. Allow for a fluid that is present in the others too
    kind: manual
    when: loads.F != 0
examples:
  - source: computed from the text
    cases:
      - {given: {reduce_L: true, L_0: 5 kN/m^2}, expect: {f_L: 0.5, occupancy: manual}}
      - {given: {reduce_L: true, L_0: 5.1 kN/m^2}, expect: {f_L: refuse}}
      - {given: {loads.F: 0}, expect: {f_L: 1, occupancy: not-applicable, fluid: not-applicable}}
      - {given: {loads.F: -10}, expect: {fluid: manual}}
