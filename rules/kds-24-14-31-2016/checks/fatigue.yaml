# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fatigue
clause: "4.2"
title: {ko: 교량 상세의 피로 검토, en: Fatigue of a bridge detail}
apply:
  cycled: {clause: steel.fatigue, with: {structure: '"bridge"'}}
includes: [cycled]
requirements:
  fatigue_load:
    name:
      ko: 응력범위는 KDS 24 12 21의 피로 활하중으로, 하중계수는 KDS 24 12 11의 피로조합으로 구한다
      en: The range comes from the fatigue load of KDS 24 12 21, and its factor from KDS 24 12 11
    kind: manual
    clause: 4.1.3(2)
check:
  needs: [cycled.fatigue_resistance.Delta_F_n, cycled.load_induced_fatigue.Delta_f]
  results: [cycled]
  job: {detail: "4.1", gamma: 0.75, Delta_f: 60 MPa, N: 20000000, fracture_critical: false}
examples:
  - source: the examples of kssc-2014, since fatigue has no resistance factor
    given: {detail: "4.1", gamma: 0.75}
    cases:
      - {given: {Delta_f: 54 MPa}, expect: {Delta_F_n: 41.4 MPa, ratio: 0.97826, verdict: pass}}
      - {given: {Delta_f: 56 MPa}, expect: {verdict: fail}}
