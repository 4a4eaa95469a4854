# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolt_fatigue
clause: 4.1.3(5)
title: {ko: 인장피로를 받는 볼트 검토, en: Bolt in tension fatigue}
apply:
  pried: {clause: prying, with: {P_u: Delta_P}}
  cycled:
    clause: steel.load_induced_fatigue
    with: {Delta_f: Delta_f, fatigue_detail.category: category, stays_compressed: false}
quantities:
  Delta_P:
    name: {ko: 충격을 포함한 피로하중에 의한 볼트 1개의 인장력 범위, en: Range of tension on one bolt from the fatigue load with impact}
    help: {ko: 하중계수를 곱하지 않는다., en: It has no load factor.}
    unit: N
    demand: true
  a: prying.a
  b: prying.b
  t: prying.t
  category:
    name: {ko: 볼트의 상세범주, en: Detail category of the bolt}
    choices: [A, B, B', C, C', D, E, E', F8T, F10T, F13T]
    uncovered: true
    cases:
      - {when: bolt_grade == "F8T", value: F8T}
      - {when: bolt_grade == "F10T", value: F10T}
      - {when: bolt_grade == "F13T", value: F13T}
  Delta_f:
    name: {ko: 프라잉을 포함한 볼트의 응력범위, en: Stress range in the bolt with prying}
    unit: MPa
    value: pried.T_bolt/bolt_strength.A_b
includes: [{use: cycled.stress_range, when: not bolt_use.ordinary}, fatigue_resistance]
requirements:
  prying_share: {name: {ko: 프라잉력의 한계, en: Limit on the prying force}, require: pried.Q_u <= 0.60*Delta_P}
  high_strength:
    name: {ko: 피로를 받는 연결에 일반볼트를 쓰지 않는다, en: No ordinary bolt is used under fatigue}
    kind: detailing
    require: not bolt_use.ordinary
check:
  results: [pried.Q_u, Delta_f, cycled.fatigue_resistance.Delta_F_n]
  job: {bolt: M22, bolt_grade: F10T, a: 45 mm, b: 50 mm, t: 25 mm, Delta_P: 18 kN, gamma: 0.75}
examples:
  - source: computed from the text
    given: {bolt: M22, bolt_grade: F10T, a: 45 mm, b: 50 mm, t: 25 mm, gamma: 0.75}
    cases:
      - {given: {Delta_P: 20 kN}, expect: {Delta_f: 72.029 MPa, Delta_F_n: 55 MPa, ratio: 0.98221, verdict: pass}}
      - {given: {Delta_P: 21 kN}, expect: {verdict: fail}}
      - {given: {Delta_P: 10 kN, b: 79 mm}, expect: {prying_share: 1.0178, verdict: fail}}
      - {given: {bolt_grade: F8T}, expect: {category: F8T}}
      - {given: {bolt_grade: F13T}, expect: {category: F13T}}
      - {given: {Delta_P: 5 kN, bolt_grade: SS400}, expect: {high_strength: fail, verdict: fail}}
