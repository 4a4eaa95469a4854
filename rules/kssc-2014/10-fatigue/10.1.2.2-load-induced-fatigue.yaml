# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: load_induced_fatigue
clause: "10.1.2.2"
title: {ko: 하중유발피로, en: Load-induced fatigue}
quantities:
  gamma:
    name: {ko: 피로한계상태의 하중계수, en: Load factor for fatigue}
    help: {ko: 하중 기준의 피로한계상태 조합에서 가져온다., en: From the fatigue combination of the loading standard.}
    typical: [0.75, 1.5]
  Delta_f:
    name: {ko: 활하중 응력범위, en: Live-load stress range}
    help:
      ko: 피로설계하중이 지날 때의 값이다. 하중계수를 곱하지 않고, 잔류응력은 넣지 않는다.
      en: For one passage of the fatigue load, without the load factor or residual stress.
    unit: MPa
    min: 0
    demand: true
    typical: [5, 200]
  f_dead_compression:
    name: {ko: 고정하중에 의한 압축응력(하중계수 없음), en: Compressive stress from unfactored dead load}
    clause: "10.1.2.1"
    unit: MPa
    min: 0
  f_live_tension:
    name: {ko: 피로한계상태 조합의 최대 활하중 인장응력, en: Greatest live-load tension in the fatigue combination}
    clause: "10.1.2.1"
    unit: MPa
    min: 0
    default: gamma_Delta_f
  stays_compressed:
    name: {ko: 순인장응력을 받지 않는 상세, en: The detail sees no net tension}
    clause: "10.1.2.1"
    type: flag
    value: given(f_dead_compression) and f_dead_compression > 0 and f_dead_compression >= 2*f_live_tension
  gamma_Delta_f: {name: {ko: 계수 응력범위, en: Factored stress range}, unit: MPa, min: 0, value: gamma*Delta_f}
includes: [fatigue_detail, fatigue_resistance]
requirements:
  stress_range:
    name: {ko: 하중유발피로, en: Load-induced fatigue}
    eq: 10.1.2.2-1
    when: not stays_compressed
    require: gamma_Delta_f <= fatigue_resistance.Delta_F_n
  compression:
    name: {ko: 압축이 유지되어 피로 검토가 필요 없다, en: 'The detail stays compressed, so fatigue does not arise'}
    clause: "10.1.2.1"
    when: stays_compressed
    require: 2*min(f_live_tension, gamma_Delta_f) <= f_dead_compression # the tension is a part of the range
set_aside:
  - clauses: ["10.1.1"]
    as: informative
    why: {ko: 피로의 두 종류를 구분할 뿐이다., en: It only names the two kinds of fatigue.}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {category: C, gamma: 0.75, Delta_f: 40 MPa}
    cases:
      - {expect: {gamma_Delta_f: 30 MPa, stress_range: 0.869565, compression: not-applicable}}
      - {given: {Delta_f: 47 MPa}, expect: {stress_range: fail}}
      - given: {f_dead_compression: 50 MPa, f_live_tension: 25 MPa}
        expect: {stays_compressed: true, stress_range: not-applicable, compression: pass}
      - {given: {f_dead_compression: 62 MPa}, expect: {f_live_tension: 30 MPa, compression: 0.967742}}
      - given: {f_dead_compression: 49 MPa, f_live_tension: 25 MPa}
        expect: {stays_compressed: false, stress_range: 0.869565}
