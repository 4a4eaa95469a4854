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
