# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_loads
clause: "8.4.1.7"
title: {ko: 파형강판 구조물의 하중조합, en: Load combinations for corrugated structures}
quantities:
  alpha_D:
    name: {ko: '고정하중계수 (조합 I, II)', en: 'Dead load factor, combinations I and II'}
    table: 8.4.1.7-1
    value: 1.25
  alpha_L: {name: {ko: 활하중계수 (조합 I), en: 'Live load factor, combination I'}, value: 1.70}
  alpha_E: {name: {ko: 지진하중계수 (조합 II), en: 'Earthquake load factor, combination II'}, value: 1.00}
  alpha_III: {name: {ko: 시공 중 하중계수 (조합 III), en: 'Load factor in construction, combination III'}, value: 1.00}
  alpha_IV:
    name: {ko: 고정하중계수 (조합 IV), en: 'Dead load factor, combination IV'}
    value: 1.35
    reading:
      ko: 설계단면력의 식에는 조합 IV가 없으나, 고정하중만 작용하는 경우도 함께 검토하였다.
      en: The equations for the design forces leave out combination IV; dead load alone is checked as well.
  axle_load:
    name: {ko: 설계차량의 축하중, en: Axle load of the design vehicle}
    help: {ko: 하중 기준에 따른 가장 무거운 축이다., en: It is the heaviest axle of the loading standard.}
    unit: kN
    min: 0
    demand: true
    typical: [50, 300]
  wheels:
    name: {ko: '설계차량의 차축당 바퀴 수 (2, 4, 8)', en: 'Wheels on an axle of the design vehicle: 2, 4 or 8'}
    type: count
  A_H:
    name: {ko: 수평가속도계수, en: Horizontal acceleration coefficient}
    help: {ko: 내진설계기준에 따른다. 지진을 고려하지 않으면 0이다., en: It comes from the seismic standard; give 0 for no earthquake.}
    min: 0
    typical: [0.05, 0.3]
  A_V: {name: {ko: 수직가속도계수, en: Vertical acceleration coefficient}, clause: "8.4.2.3.3", min: 0, value: 2/3*A_H}
  H: corrugated_backfill.cover
  i:
    name: {ko: 충격계수, en: Impact factor}
    clause: "8.4.2.3.4"
    eq: 8.4.2.3.4-1
    value: 0.4*(1 - 0.5*H)
    units: {H: m}
    at_least: 0.1
    reading:
      ko: 도로 아래의 아치형에 대한 식이나, 모든 활하중과 박스형에도 적용하였다.
      en: It is written for arches under roads, and is applied to every live load and to boxes too.
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {expect: {alpha_D: 1.25, alpha_L: 1.70, alpha_E: 1.00, alpha_III: 1.00, alpha_IV: 1.35}}
      - {given: {H: 0.6 m, A_H: 0.15}, expect: {i: 0.28, A_V: 0.1}}
      - {given: {H: 2 m}, expect: {i: 0.1}}
