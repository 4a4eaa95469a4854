# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_line_load
clause: "8.4.2.5.2"
title: {ko: 등가선하중 환산계수, en: Length that turns an axle into a line load}
quantities:
  H: {name: {ko: 토피고, en: Cover}, unit: m, value: corrugated_backfill.cover}
  axle_wheels: {name: {ko: 차축당 바퀴 수, en: Wheels on the axle}, type: count, value: corrugated_loads.wheels}
  k_4:
    name: {ko: 등가선하중 환산계수, en: Length for the equivalent line load}
    unit: m
    uncovered: true
    reading: {ko: 표의 토피고 사이는 선형보간하였다., en: The table is interpolated linearly in the cover.}
tables:
  - table: 8.4.2.5.2-1
    by: [axle_wheels, H]
    gives: [k_4]
    interpolate: true
    rows:
      - [2, 0.3, 1.3]
      - [2, 0.6, 1.6]
      - [2, 0.9, 2.1]
      - [2, 1.5, 3.7]
      - [2, 2.1, 4.4]
      - [2, 3.0, 4.9]
      - [2, 4.6, 6.7]
      - [2, 6.1, 8.5]
      - [2, 9.1, 12.2]
      - [4, 0.3, 1.5]
      - [4, 0.6, 2.0]
      - [4, 0.9, 2.7]
      - [4, 1.5, 3.8]
      - [4, 2.1, 4.4]
      - [4, 3.0, 4.9]
      - [4, 4.6, 6.7]
      - [4, 6.1, 8.5]
      - [4, 9.1, 12.2]
      - [8, 0.3, 2.6]
      - [8, 0.6, 2.8]
      - [8, 0.9, 3.2]
      - [8, 1.5, 4.1]
      - [8, 2.1, 4.5]
      - [8, 3.0, 4.9]
      - [8, 4.6, 6.7]
      - [8, 6.1, 8.5]
      - [8, 9.1, 12.2]
examples:
  - source: interpolated in the table
    tolerance: 0.0001
    given: {axle_wheels: 2}
    cases:
      - {given: {H: 0.31 m}, expect: {k_4: 1.31 m}}
      - {given: {H: 0.62 m}, expect: {k_4: 1.63333 m}}
      - {given: {H: 0.93 m}, expect: {k_4: 2.18 m}}
      - {given: {H: 1.55 m}, expect: {k_4: 3.75833 m}}
      - {given: {H: 2.15 m}, expect: {k_4: 4.42778 m}}
      - {given: {H: 3.1 m}, expect: {k_4: 5.0125 m}}
      - {given: {H: 4.7 m}, expect: {k_4: 6.82 m}}
      - {given: {H: 6.3 m}, expect: {k_4: 8.74667 m}}
      - {given: {H: 9.2 m}, expect: {k_4: out-of-scope}}
  - source: interpolated in the table
    tolerance: 0.0001
    given: {axle_wheels: 4}
    cases:
      - {given: {H: 0.31 m}, expect: {k_4: 1.51667 m}}
      - {given: {H: 0.62 m}, expect: {k_4: 2.04667 m}}
      - {given: {H: 0.93 m}, expect: {k_4: 2.755 m}}
      - {given: {H: 1.55 m}, expect: {k_4: 3.85 m}}
      - {given: {H: 2.15 m}, expect: {k_4: 4.42778 m}}
      - {given: {H: 3.1 m}, expect: {k_4: 5.0125 m}}
      - {given: {H: 4.7 m}, expect: {k_4: 6.82 m}}
      - {given: {H: 6.3 m}, expect: {k_4: 8.74667 m}}
      - {given: {H: 9.2 m}, expect: {k_4: out-of-scope}}
  - source: interpolated in the table
    tolerance: 0.0001
    given: {axle_wheels: 8}
    cases:
      - {given: {H: 0.31 m}, expect: {k_4: 2.60667 m}}
      - {given: {H: 0.62 m}, expect: {k_4: 2.82667 m}}
      - {given: {H: 0.93 m}, expect: {k_4: 3.245 m}}
      - {given: {H: 1.55 m}, expect: {k_4: 4.13333 m}}
      - {given: {H: 2.15 m}, expect: {k_4: 4.52222 m}}
      - {given: {H: 3.1 m}, expect: {k_4: 5.0125 m}}
      - {given: {H: 4.7 m}, expect: {k_4: 6.82 m}}
      - {given: {H: 6.3 m}, expect: {k_4: 8.74667 m}}
      - {given: {H: 9.2 m}, expect: {k_4: out-of-scope}}
  - source: read from the table
    tolerance: 0.0001
    given: {corrugated_backfill.cover: 0.3 m, corrugated_loads.wheels: 2}
    cases:
      - {expect: {k_4: 1.3 m}}
      - {given: {H: 0.29 m}, expect: {k_4: out-of-scope}}
      - {given: {axle_wheels: 6}, expect: {k_4: out-of-scope}}
