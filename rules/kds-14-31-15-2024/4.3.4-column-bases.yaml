# yaml-language-server: $schema=../../grammar/clause.schema.json
id: column_base_restraint
clause: 4.3.4(5)
title: {ko: 주각의 강성비, en: Stiffness ratio of a column base}
quantities:
  base:
    name: {ko: 기둥의 기초, en: Foundation of the column}
    choices: [pinned, frictionless, fixed, anchored-rock, rock, soil, end-bearing-piles]
  G: {name: {ko: 주각의 강성비, en: Stiffness ratio of the base}}
tables:
  - by: [base]
    gives: [G]
    rows:
      - [pinned, 10]
      - [frictionless, 1000000] # stands for infinity
      - [[fixed, end-bearing-piles], 1.0]
      - [anchored-rock, 1.5]
      - [rock, 3.0]
      - [soil, 5.0]
