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
      - [cycles <= 6, 0.00375]
      - [6 < cycles <= 12, 0.005]
      - [12 < cycles <= 18, 0.0075]
      - [18 < cycles <= 22, 0.01]
      - [22 < cycles <= 24, 0.015]
      - [cycles > 24, 0.01 + 0.01*ceiling((cycles - 24)/2)] # two cycles each at 0.02, 0.03, 0.04 and so on
  - by: [cycles]
    gives: [gamma_total]
    jump: 50%
    rows:
      - [cycles <= 6, 0.00375]
      - [6 < cycles <= 12, 0.005]
      - [12 < cycles <= 18, 0.0075]
      - [18 < cycles <= 24, 0.01]
      - [24 < cycles <= 28, 0.015]
      - [28 < cycles <= 32, 0.02]
      - [32 < cycles <= 34, 0.03]
      - [34 < cycles <= 35, 0.04]
      - [cycles > 35, 0.05 + 0.02*(cycles - 36)] # one cycle each at 0.05, 0.07, 0.09 and so on
requirements:
  followed:
    name: {ko: 규정된 재하이력이나 그보다 엄격한 이력으로 가력한다, en: The loading follows that sequence or a harsher one}
    kind: manual
