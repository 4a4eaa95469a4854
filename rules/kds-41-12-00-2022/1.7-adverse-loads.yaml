# yaml-language-server: $schema=../../grammar/clause.schema.json
id: adverse
clause: 1.7(2)
title: {ko: 불리하게 작용하는 하중, en: Loads as they act adversely}
# Each effect is measured in the adverse direction. A load other than D that would relieve it is absent.
quantities:
  sense:
    name: {ko: 불리한 방향의 부호, en: Sign of the adverse direction}
    signed: true
    value: 1
    shared: true
  D: {name: {ko: 불리한 방향의 고정하중, en: Dead load in the adverse direction}, signed: true, value: sense*D}
  L: {name: {ko: 불리한 활하중, en: Adverse live load}, min: 0, value: 'max(sense*L, 0)'}
  L_r: {name: {ko: 불리한 지붕활하중, en: Adverse roof live load}, min: 0, value: 'max(sense*L_r, 0)'}
  S: {name: {ko: 불리한 설하중, en: Adverse snow load}, min: 0, value: 'max(sense*S, 0)'}
  R: {name: {ko: 불리한 강우하중, en: Adverse rain load}, min: 0, value: 'max(sense*R, 0)'}
  F: {name: {ko: 불리한 유체압, en: Adverse fluid pressure}, min: 0, value: 'max(sense*F, 0)'}
  T: {name: {ko: 불리한 온도하중, en: Adverse thermal load}, min: 0, value: 'max(sense*T, 0)'}
  A_k: {name: {ko: 불리한 돌발하중, en: Adverse accidental load}, min: 0, value: 'max(sense*A_k, 0)'}
  W: {name: {ko: 불리한 방향의 풍하중, en: Wind in the adverse direction}, min: 0, value: abs(W)}
  E: {name: {ko: 불리한 방향의 지진하중, en: Earthquake in the adverse direction}, min: 0, value: abs(E)}
  H: {name: {ko: 불리한 방향의 횡압력, en: Lateral pressure in the adverse direction}, signed: true, value: sense*H}
  permanent_H:
    name: {ko: H의 효과가 영구적인지 여부, en: The effect of H is permanent}
    type: flag
    default: false
    shared: true
  roof:
    name: {ko: 조합에 넣는 지붕의 하중, en: Roof load that is combined}
    choices: [Lr, S, R, none]
    cases:
      - {when: given(combination), value: choice.roof, overrides: true}
      - {when: 'L_r >= max(S, R)', value: '"Lr"', overrides: true}
      - {when: S >= R, value: '"S"'}
      - {value: '"R"'}
  Q_r: {name: {ko: L_r 또는 S 또는 R, en: L_r or S or R}, min: 0}
tables:
  - by: [roof]
    gives: [Q_r]
    rows: [[Lr, L_r], [S, S], [R, R], [none, 0]]
examples:
  - source: computed from the text
    cases:
      - {given: {combination: 1.7-6, loads.S: 50}, expect: {Q_r: 0}}
