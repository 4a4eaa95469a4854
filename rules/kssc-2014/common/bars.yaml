# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: deformed_bar
title: {ko: 이형철근의 공칭치수 (KS D 3504), en: Nominal sizes of deformed bars (KS D 3504)}
quantities:
  bar:
    name: {ko: 철근의 호칭, en: Size of the bar}
    choices: [D10, D13, D16, D19, D22, D25, D29, D32, D35, D38, D41, D51]
  d_bar: {name: {ko: 철근의 공칭지름, en: Nominal diameter of the bar}, unit: mm}
  A_bar: {name: {ko: 철근 1개의 공칭단면적, en: Nominal area of one bar}, unit: mm^2}
tables:
  - by: [bar]
    gives: [d_bar, A_bar]
    rows:
      - [D10, 9.53, 71.33]
      - [D13, 12.7, 126.7]
      - [D16, 15.9, 198.6]
      - [D19, 19.1, 286.5]
      - [D22, 22.2, 387.1]
      - [D25, 25.4, 506.7]
      - [D29, 28.6, 642.4]
      - [D32, 31.8, 794.2]
      - [D35, 34.9, 956.6]
      - [D38, 38.1, 1140]
      - [D41, 41.3, 1340]
      - [D51, 50.8, 2027]
examples:
  - source: read from the table of KS D 3504 as the documentation of concreteproperties_kds reprints it
    cases:
      - {given: {bar: D10}, expect: {d_bar: 9.53 mm, A_bar: 71.33 mm^2}}
      - {given: {bar: D13}, expect: {d_bar: 12.7 mm, A_bar: 126.7 mm^2}}
      - {given: {bar: D16}, expect: {d_bar: 15.9 mm, A_bar: 198.6 mm^2}}
      - {given: {bar: D19}, expect: {d_bar: 19.1 mm, A_bar: 286.5 mm^2}}
      - {given: {bar: D22}, expect: {d_bar: 22.2 mm, A_bar: 387.1 mm^2}}
      - {given: {bar: D25}, expect: {d_bar: 25.4 mm, A_bar: 506.7 mm^2}}
      - {given: {bar: D29}, expect: {d_bar: 28.6 mm, A_bar: 642.4 mm^2}}
      - {given: {bar: D32}, expect: {d_bar: 31.8 mm, A_bar: 794.2 mm^2}}
      - {given: {bar: D35}, expect: {d_bar: 34.9 mm, A_bar: 956.6 mm^2}}
      - {given: {bar: D38}, expect: {d_bar: 38.1 mm, A_bar: 1140 mm^2}}
      - {given: {bar: D41}, expect: {d_bar: 41.3 mm, A_bar: 1340 mm^2}}
      - {given: {bar: D51}, expect: {d_bar: 50.8 mm, A_bar: 2027 mm^2}}
