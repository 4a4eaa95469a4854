# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: connection_loading
clause: C.2.4.1
title: {ko: 접합부 실험의 재하이력, en: Loading sequence of a connection test}
quantities:
  cycles:
    name: {ko: 규정된 재하이력에서 완료한 주기의 수, en: Cycles of the prescribed sequence that were completed}
    type: count
    typical: [20, 40]
  theta:
    name: {ko: 그 주기의 층간변위각(rad), en: Storey drift angle in that cycle (rad)}
    clause: C.2.4.2
  gamma_total:
    name: {ko: 그 주기의 전체링크회전각(rad), en: Total link rotation in that cycle (rad)}
    clause: C.2.4.3
tables:
  - by: [cycles]
    gives: [theta]
    jump: 50%
    rows:
      - [cycles < 7, 0.00375]
      - [7 <= cycles < 13, 0.005]
      - [13 <= cycles < 19, 0.0075]
      - [19 <= cycles < 23, 0.01]
      - [23 <= cycles < 25, 0.015]
      - [cycles >= 25, 0.01 + 0.01*ceiling((cycles - 24)/2)] # two cycles each at 0.02, 0.03, 0.04 and so on
  - by: [cycles]
    gives: [gamma_total]
    jump: 50%
    rows:
      - [cycles < 7, 0.00375]
      - [7 <= cycles < 13, 0.005]
      - [13 <= cycles < 19, 0.0075]
      - [19 <= cycles < 25, 0.01]
      - [25 <= cycles < 29, 0.015]
      - [29 <= cycles < 33, 0.02]
      - [33 <= cycles < 35, 0.03]
      - [35 <= cycles < 36, 0.04]
      - [cycles >= 36, 0.05 + 0.02*(cycles - 36)] # one cycle each at 0.05, 0.07, 0.09 and so on
requirements:
  followed:
    name: {ko: 규정된 재하이력이나 그보다 엄격한 이력으로 가력한다, en: The loading follows that sequence or a harsher one}
    kind: manual
examples:
  - source: read from the text
    cases:
      - {given: {cycles: 1}, expect: {theta: 0.00375, gamma_total: 0.00375}}
      - {given: {cycles: 6}, expect: {theta: 0.00375, gamma_total: 0.00375}}
      - {given: {cycles: 7}, expect: {theta: 0.005, gamma_total: 0.005}}
      - {given: {cycles: 12}, expect: {theta: 0.005, gamma_total: 0.005}}
      - {given: {cycles: 13}, expect: {theta: 0.0075, gamma_total: 0.0075}}
      - {given: {cycles: 18}, expect: {theta: 0.0075, gamma_total: 0.0075}}
      - {given: {cycles: 19}, expect: {theta: 0.01, gamma_total: 0.01}}
      - {given: {cycles: 22}, expect: {theta: 0.01, gamma_total: 0.01}}
      - {given: {cycles: 23}, expect: {theta: 0.015, gamma_total: 0.01}}
      - {given: {cycles: 24}, expect: {theta: 0.015, gamma_total: 0.01}}
      - {given: {cycles: 25}, expect: {theta: 0.02, gamma_total: 0.015}}
      - {given: {cycles: 26}, expect: {theta: 0.02, gamma_total: 0.015}}
      - {given: {cycles: 27}, expect: {theta: 0.03, gamma_total: 0.015}}
      - {given: {cycles: 28}, expect: {theta: 0.03, gamma_total: 0.015}}
      - {given: {cycles: 29}, expect: {theta: 0.04, gamma_total: 0.02}}
      - {given: {cycles: 32}, expect: {theta: 0.05, gamma_total: 0.02}}
      - {given: {cycles: 33}, expect: {theta: 0.06, gamma_total: 0.03}}
      - {given: {cycles: 34}, expect: {theta: 0.06, gamma_total: 0.03}}
      - {given: {cycles: 35}, expect: {theta: 0.07, gamma_total: 0.04}}
      - {given: {cycles: 36}, expect: {theta: 0.07, gamma_total: 0.05}}
      - {given: {cycles: 37}, expect: {theta: 0.08, gamma_total: 0.07}}
      - {given: {cycles: 38}, expect: {theta: 0.08, gamma_total: 0.09}}
      - {given: {cycles: 39}, expect: {theta: 0.09, gamma_total: 0.11}}
      - {given: {cycles: 47}, expect: {theta: 0.13}}
