# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: stability
clause: "3.1"
covers: ["3"]
title: {ko: 일반적 안정 요구조건, en: General stability requirements}
shared: true
quantities:
  method:
    name: {ko: 안정성 설계법, en: Stability method}
    choices: [direct, effective-length, first-order]
    default: direct
  P_nt:
    name: {ko: 횡변위가 없을 때의 1차 압축력, en: First-order compression without sway}
    unit: N
    min: 0
    demand: true
    default: 0
  P_lt: {name: {ko: 횡변위에 의한 1차 압축력, en: First-order compression from sway}, unit: N, min: 0, demand: true, default: 0}
  M_ntx:
    name: {ko: 횡변위가 없을 때의 x축 1차모멘트, en: Largest first-order moment about x without sway}
    unit: N*mm
    signed: true
    demand: true
    default: 0
  M_nty:
    name: {ko: 횡변위가 없을 때의 y축 1차모멘트, en: Largest first-order moment about y without sway}
    unit: N*mm
    signed: true
    demand: true
    default: 0
  M_ltx:
    name: {ko: 횡변위에 의한 x축 1차모멘트, en: First-order moment about x from sway}
    unit: N*mm
    signed: true
    demand: true
    default: 0
  M_lty:
    name: {ko: 횡변위에 의한 y축 1차모멘트, en: First-order moment about y from sway}
    unit: N*mm
    signed: true
    demand: true
    default: 0
  B_2x: {name: {ko: x축 휨에 대한 P-Δ 증폭계수, en: Sway amplifier for bending about x}, min: 1, default: B_2}
  B_2y: {name: {ko: y축 휨에 대한 P-Δ 증폭계수, en: Sway amplifier for bending about y}, min: 1, default: B_2}
  B_2_max:
    name: {ko: 층의 가장 큰 P-Δ 증폭계수, en: Largest sway amplifier of the storey}
    min: 1
    greatest:
      - {when: given(B_2x), value: B_2x}
      - {when: given(B_2y), value: B_2y}
      - {when: given(B_2) or given(P_story) or not (given(B_2x) or given(B_2y)), value: B_2}
  drift_ratio:
    name: {ko: 1차횡변위에 대한 2차횡변위의 비, en: Largest ratio of second- to first-order drift}
    min: 1
    default: B_2_max
  drift_known:
    name: {ko: 횡변위 비를 알 수 있는지 여부, en: The drift ratio is known}
    type: flag
    value: given(drift_ratio) or given(B_2) or given(B_2x) or given(B_2y) or given(P_story)
  Y_i: {name: {ko: i층의 계수 중력하중, en: Factored gravity load at level i}, unit: N, min: 0}
includes: [direct_analysis, effective_length_method, first_order_method]
requirements:
  second_order_effects:
    name:
      ko: 해석에 모든 변형, 2차효과, 기하학적 불완전성, 비탄성 강성저하와 불확실성이 반영되어 있다
      en: The analysis allows for all deformations, second-order effects, imperfections, inelasticity and uncertainty
    kind: manual
  bracing:
    name: {ko: 비지지길이를 정하는 가새는 강성과 강도가 충분하다, en: The braces that set the unbraced lengths are stiff and strong enough}
    kind: manual
    clause: "3.2.2"
examples:
  - source: read from the text
    cases:
      - {expect: {method: direct, second_order_effects: manual, bracing: manual}}
      - {given: {B_2x: 1.2, B_2y: 1.3}, expect: {drift_ratio: 1.3, drift_known: true}}
  - source: a force left out is zero, and by 3.3.1(2) B_2 stands for the drift ratio
    cases:
      - {expect: {P_nt: 0 kN, P_lt: 0 kN, M_ntx: 0 kN*m, M_nty: 0 kN*m, M_ltx: 0 kN*m, M_lty: 0 kN*m}}
      - {expect: {drift_known: false}}
      - {given: {B_2: 1.2}, expect: {B_2x: 1.2, B_2y: 1.2, drift_ratio: 1.2, drift_known: true}}
      - {given: {B_2x: 1.2}, expect: {drift_ratio: 1.2, drift_known: true}}
      - {given: {B_2y: 1.3}, expect: {drift_ratio: 1.3, drift_known: true}}
      - {given: {B_2: 1.4, B_2x: 1.2}, expect: {drift_ratio: 1.4}}
      - given: {B_2x: 1.1, P_story: 24000 kN, sway.P_e_story: 120000 kN}
        expect: {drift_ratio: 1.25, drift_known: true}
      - {given: {drift_ratio: 1.2}, expect: {drift_known: true}}
