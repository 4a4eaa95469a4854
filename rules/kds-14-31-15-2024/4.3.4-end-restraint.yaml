# yaml-language-server: $schema=../../grammar/clause.schema.json
id: end_restraint
clause: "4.3.4"
title: {ko: 기둥 한쪽 끝의 강성비, en: Stiffness ratio at one end of a column}
quantities:
  base:
    name: {ko: 기둥의 기초, en: Foundation of the column}
    choices: [pinned, frictionless, fixed, anchored-rock, rock, soil, end-bearing-piles]
  G_base: {name: {ko: 주각의 강성비, en: Stiffness ratio of the base}, clause: 4.3.4(5)}
  k_c: {name: {ko: 기둥 강성의 합, en: Stiffness of the columns}, unit: N*mm}
  k_g: {name: {ko: 거더 강성의 합, en: Stiffness of the girders}, unit: N*mm}
  G:
    name: {ko: 강성비, en: Stiffness ratio}
    cases:
      - {when: given(base), value: G_base}
      - {eq: 4.3-3, value: k_c/k_g}
tables:
  - by: [base]
    gives: [G_base]
    rows:
      - [pinned, 10]
      - [frictionless, 1000000] # stands for infinity
      - [[fixed, end-bearing-piles], 1.0]
      - [anchored-rock, 1.5]
      - [rock, 3.0]
      - [soil, 5.0]
examples:
  - source: read from 4.3.4(5), with a million for infinity, and computed from eq. 4.3-3
    cases:
      - {given: {base: pinned}, expect: {G: 10}}
      - {given: {base: frictionless}, expect: {G: 1000000}}
      - {given: {base: fixed}, expect: {G: 1}}
      - {given: {base: anchored-rock}, expect: {G: 1.5}}
      - {given: {base: rock}, expect: {G: 3}}
      - {given: {base: soil}, expect: {G: 5}}
      - {given: {base: end-bearing-piles}, expect: {G: 1}}
      - {given: {k_c: 21000 kN*m, k_g: 14000 kN*m}, expect: {G: 1.5}}
