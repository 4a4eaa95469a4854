# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: prying
clause: 4.1.3(5)
title: {ko: 볼트의 프라잉 작용, en: Prying on a bolt}
quantities:
  P_u: {name: {ko: 볼트 1개의 인장력, en: Tension on one bolt}, unit: N, demand: true, typical: [10000, 200000]}
  a: {name: {ko: 볼트 중심에서 연단까지의 거리, en: Bolt centre to the edge}, unit: mm, typical: [30, 80]}
  b: {name: {ko: 볼트 중심에서 필릿 끝까지의 거리, en: Bolt centre to the toe of the fillet}, unit: mm, typical: [30, 80]}
  t: {name: {ko: 가장 얇은 연결판의 두께, en: Thinnest connected part}, unit: mm, typical: [10, 40]}
  Q_u:
    name: {ko: 볼트 1개의 프라잉력, en: Prying force on one bolt}
    unit: N
    min: 0
    eq: 4.1-1
    value: (3*b/(8*a) - t**3/(328000*mm**3))*P_u
    at_least: 0
  T_bolt: {name: {ko: 프라잉을 포함한 볼트 1개의 인장력, en: Tension on one bolt with prying}, unit: N, value: P_u + Q_u}
examples:
  - source: computed from the text
    given: {P_u: 100 kN, a: 45 mm, b: 50 mm}
    cases:
      - {given: {t: 25 mm}, expect: {Q_u: 36.903 kN, T_bolt: 136.9 kN}}
      - {given: {t: 45 mm}, expect: {Q_u: 13.885 kN, T_bolt: 113.88 kN}}
      - {given: {t: 55 mm}, expect: {Q_u: 0 kN, T_bolt: 100 kN}}
