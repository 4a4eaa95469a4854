# yaml-language-server: $schema=../../grammar/clause.schema.json
id: choice
clause: 4.1(2)
title: {ko: 하중조합의 선택, en: Choice of combination}
shared: true
quantities:
  bridge: {name: {ko: 교량의 종류, en: Kind of bridge}, choices: [road, rail], default: road}
  limit_state:
    name: {ko: 한계상태, en: Limit state}
    choices: [strength, extreme, service, fatigue, construction]
    default: [{when: given(combination), value: state}, {value: '"strength"'}]
  combination:
    name: {ko: 하중조합, en: Combination}
    help:
      ko: 주지 않으면 limit_state의 모든 조합을 포락한다. no-live는 활하중 없이 온도경사가 모두 작용하는 경우이다.
      en: Left out, all of limit_state are enveloped. In no-live the traffic is absent and the gradient acts in full.
    choices: [
      strength-I, strength-II, strength-III, strength-IV, strength-V, extreme-I, extreme-II-IC, extreme-II-CT,
      extreme-II-CV, extreme-III, service-I, service-I-no-live, service-II, service-III, service-III-no-live,
      service-IV, service-V, service-segmental, fatigue, construction,
    ]
  word:
    name: {ko: 계산하는 조합, en: Combination worked out}
    choices: [
      strength-I, strength-II, strength-III, strength-IV, strength-V, extreme-I, extreme-II-IC, extreme-II-CT,
      extreme-II-CV, extreme-III, service-I, service-I-no-live, service-II, service-III, service-III-no-live,
      service-IV, service-V, service-segmental, fatigue, construction,
    ]
    cases:
      - when: given(combination)
        overrides: true
        value: combination
        guards:
          - require: state == limit_state
            else: refuse
            why:
              ko: 조합 {combination}은 limit_state {limit_state}에 속하지 않는다.
              en: Combination {combination} is not of limit_state {limit_state}.
          - require: combination != "extreme-III" or bridge == "rail"
            else: refuse
            why: {ko: 극단상황 III은 철도교에만 있다., en: Only rail bridges have extreme event III.}
      - {when: limit_state == "fatigue", value: '"fatigue"'}
      - {when: limit_state == "construction", value: '"construction"'}
    uncovered: true
  state:
    name: {ko: 조합이 속한 한계상태, en: Limit state of the combination}
    choices: [strength, extreme, service, fatigue, construction]
  sense:
    name: {ko: 불리한 방향의 부호, en: Sign of the adverse direction}
    signed: true
    value: 1
tables:
  - by: [combination]
    gives: [state]
    rows:
      - [[strength-I, strength-II, strength-III, strength-IV, strength-V], strength]
      - [[extreme-I, extreme-II-IC, extreme-II-CT, extreme-II-CV, extreme-III], extreme]
      - [[service-I, service-I-no-live, service-II, service-III, service-III-no-live, service-IV, service-V,
          service-segmental], service]
      - [fatigue, fatigue]
      - [construction, construction]
examples:
  - source: read from the text
    cases:
      - {given: {combination: strength-II}, expect: {limit_state: strength}}
      - {given: {combination: extreme-I}, expect: {limit_state: extreme}}
      - {given: {combination: service-V}, expect: {limit_state: service}}
      - {given: {combination: fatigue}, expect: {limit_state: fatigue}}
      - {given: {combination: construction}, expect: {limit_state: construction}}
