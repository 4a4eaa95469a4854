# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: first_order_method
clause: "3.4"
title: {ko: 1차해석법, en: First-order analysis method}
applies: method == "first-order"
quantities:
  P_r: reduced_stiffness.P_r
  P_y: reduced_stiffness.P_y
  stabilises_frame:
    name: {ko: 휨강성이 골조의 횡적안정에 기여하는지 여부, en: Its flexural stiffness helps to keep the frame stable}
    type: flag
    default: true
  Delta: {name: {ko: 1차 층간변위, en: First-order storey drift}, unit: mm, min: 0}
  L: L_story
  N_i:
    name: {ko: i층의 추가 횡하중, en: Added lateral load at level i}
    clause: "3.4.2"
    unit: N
    min: 0
    eq: 3.4.2-1
    value: 2.1*(Delta/L)*Y_i
    at_least: 0.0042*Y_i
requirements:
  drift:
    name: {ko: 1차해석법을 쓸 수 있는 횡변위 비, en: Drift ratio for the first-order method}
    kind: scope
    clause: "3.4.1"
    when: drift_known
    require: drift_ratio <= 1.5
  drift_unknown:
    name:
      ko: 모든 층에서 2차횡변위가 1차횡변위의 1.5배 이하이다
      en: In every storey the second-order drift is at most 1.5 times the first-order
    kind: manual
    clause: "3.4.1"
    when: not drift_known
  axial_load:
    name: {ko: 1차해석법을 쓸 수 있는 압축력, en: Compression for the first-order method}
    kind: scope
    clause: "3.4.1"
    when: stabilises_frame
    eq: 3.4.1-1
    require: P_r <= 0.5*P_y
  analysis:
    name:
      ko: 중력하중을 주로 수직부재가 지지하며, 모든 하중조합에 식 (3.4.2-1)의 추가 횡하중이 들어 있다
      en: Vertical members carry the gravity load, and every combination holds the lateral load of eq. 3.4.2-1
    kind: manual
    clause: "3.4.2"
  factor:
    name: {ko: 1차해석법의 유효좌굴길이계수, en: Effective length factor for the first-order method}
    kind: scope
    clause: "3.4.3"
    require: min(K_x, K_y, K_z) >= 1
examples:
  - source: read from the text
    cases:
      - {given: {method: direct}, expect: {applies: false}}
      - {given: {method: first-order}, expect: {applies: true}}
  - source: computed from the text
    tolerance: 0.0001
    given: {method: first-order, F_y: 315 MPa, A_g: 11980 mm^2}
    cases:
      - {given: {Y_i: 6000 kN, Delta: 5 mm, L_story: 4 m}, expect: {N_i: 25.2 kN}}
      - {given: {Y_i: 6000 kN, Delta: 12 mm, L_story: 4 m}, expect: {N_i: 37.8 kN}}
      - {expect: {analysis: manual, drift_unknown: manual}}
      - {given: {drift_ratio: 1.5}, expect: {drift: pass, drift_unknown: not-applicable}}
      - {given: {drift_ratio: 1.51}, expect: {drift: out-of-scope}}
      - {given: {P_r: 1880 kN}, expect: {axial_load: pass}}
      - {given: {P_r: 1890 kN}, expect: {axial_load: out-of-scope}}
      - {given: {P_r: 1890 kN, stabilises_frame: false}, expect: {axial_load: not-applicable}}
      - {given: {K: 1}, expect: {factor: pass}}
      - {given: {K_x: 0.98}, expect: {factor: out-of-scope}}
      - {given: {K_y: 0.98}, expect: {factor: out-of-scope}}
