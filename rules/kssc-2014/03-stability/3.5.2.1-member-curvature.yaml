# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: member_curvature
clause: "3.5.2.1"
title: {ko: P-δ 효과에 대한 증폭계수 B_1, en: Amplifier B_1 for member curvature}
quantities:
  P_r: reduced_stiffness.P_r
  I: {name: {ko: 휨평면의 단면2차모멘트, en: Moment of inertia in the plane of bending}, unit: mm^4}
  L: L
  K_1: {name: {ko: 횡변위가 구속된 부재의 유효좌굴길이계수, en: Effective length factor without sway}, default: 1}
  M_end: {name: {ko: 작은 쪽 단부모멘트, en: Smaller end moment}, unit: N*mm, signed: true}
  curvature: {name: {ko: 곡률, en: Curvature}, choices: [single, double]}
  span_load:
    name: {ko: 단부조건과 지지점 사이의 하중, en: End conditions and load between the ends}
    choices: [pinned-uniform, propped-uniform, fixed-uniform, pinned-point, propped-point, fixed-point]
  M_1:
    name: {ko: 부호를 가진 작은 쪽 단부모멘트, en: Smaller end moment with the sign of its curvature}
    unit: N*mm
    signed: true
    cases:
      - {when: M_end == 0 or curvature == "double", value: abs(M_end)}
      - {value: -abs(M_end)}
  M_2: {name: {ko: 큰 쪽 단부모멘트, en: Larger end moment}, unit: N*mm, signed: true, value: abs(second_order.M_nt)}
  psi:
    name: {ko: 횡하중에 대한 계수, en: Factor for a transverse load}
    signed: true
    erratum:
      ko: 표의 그림이 소실되어 값과 순서로 각 행을 판별하였다. 표의 P_u는 P_r이다.
      en: The pictures of the table are lost; its rows are told by their values and order. Its P_u is P_r.
  C_m:
    name: {ko: 모멘트 구배 계수, en: Moment gradient factor}
    cases:
      - {when: given(span_load), table: 3.5.2.1-1, value: 1 + psi*P_r/P_e1, overrides: true}
      - when: given(M_end) and M_2 != 0 and (method != "first-order" or second_order.M_lt == 0)
        eq: 3.5.2.1-2
        value: 0.6 - 0.4*(M_1/M_2)
        guards:
          - require: abs(M_1) <= abs(M_2)
            else: refuse
            why:
              ko: M_1은 작은 쪽 단부모멘트이므로 M_nt보다 클 수 없다.
              en: 'M_1 is the smaller end moment, and cannot exceed M_nt. Swap them.'
      - default: 1.0
  EI_star:
    name: {ko: 해석에 쓰는 휨강성, en: Flexural stiffness in the analysis}
    unit: N*mm^2
    printed: EI
    cases:
      - {when: method == "direct", value: reduced_stiffness.flexural_factor*E*I}
      - {value: E*I}
  P_e1:
    name: {ko: 휨평면의 탄성좌굴강도, en: Elastic buckling load in the plane of bending}
    unit: N
    eq: 3.5.2.1-3
    value: pi**2*EI_star/(K_1*L)**2
    erratum:
      ko: 원문은 L을 층고라 하나, 보와 가새에도 맞도록 휨평면의 부재 길이로 읽었다.
      en: The text calls L the storey height; it is the member's length in the plane of bending.
  B_1:
    name: {ko: P-δ 증폭계수, en: Amplifier for member curvature}
    min: 1
    cases:
      - {when: P_r == 0, value: 1}
      - eq: 3.5.2.1-1
        value: C_m/(1 - P_r/P_e1)
        at_least: 1
        guards:
          - require: P_r < P_e1
            else: fail
            why:
              ko: 압축력이 탄성좌굴강도에 이르러 부재가 불안정하다
              en: 'The member is unstable: the compression reaches its buckling load'
tables:
  - table: 3.5.2.1-1
    by: [span_load]
    gives: [psi]
    rows:
      - [pinned-uniform, 0]
      - [[propped-uniform, fixed-uniform], -0.4]
      - [[pinned-point, fixed-point], -0.2]
      - [propped-point, -0.3]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, A_g: 11980 mm^2, I: 20400 cm^4, L: 8 m}
    cases:
      - {given: {P_r: 1500 kN}, expect: {P_e1: 5159.34 kN, C_m: 1, B_1: 1.40991}}
      - {given: {P_r: 2400 kN}, expect: {P_e1: 4777.74 kN, C_m: 1, B_1: 2.00936}}
      - {given: {P_r: 1500 kN, method: first-order, K_1: 0.8}, expect: {P_e1: 10076.8 kN, C_m: 1, B_1: 1.17489}}
      - {given: {P_r: 6500 kN, method: effective-length}, expect: {B_1: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {method: effective-length, I: 20400 cm^4, L: 8 m, P_r: 1500 kN, second_order.M_nt: 120 kN*m}
    cases:
      - {given: {M_end: 90 kN*m, curvature: single}, expect: {C_m: 0.9, B_1: 1.17277}}
      - {given: {M_end: 90 kN*m, curvature: double}, expect: {C_m: 0.3, B_1: 1}}
      - {given: {span_load: pinned-uniform}, expect: {psi: 0, C_m: 1, B_1: 1.30308}}
      - {given: {span_load: propped-uniform}, expect: {psi: -0.4, C_m: 0.906965, B_1: 1.18185}}
      - {given: {span_load: fixed-uniform}, expect: {psi: -0.4, C_m: 0.906965, B_1: 1.18185}}
      - {given: {span_load: pinned-point}, expect: {psi: -0.2, C_m: 0.953482, B_1: 1.24246}}
      - {given: {span_load: propped-point}, expect: {psi: -0.3, C_m: 0.930224, B_1: 1.21216}}
      - {given: {span_load: fixed-point}, expect: {psi: -0.2, C_m: 0.953482, B_1: 1.24246}}
  - source: computed from the text; the curvature sets the sign of M_1/M_2, whatever the signs of the moments
    tolerance: 0.0001
    given: {second_order.M_nt: -120 kN*m}
    cases:
      - {given: {M_end: -90 kN*m, curvature: single}, expect: {C_m: 0.9}}
      - {given: {M_end: -90 kN*m, curvature: double}, expect: {C_m: 0.3}}
      - {given: {M_end: 0 kN*m}, expect: {C_m: 0.6}}
      - {given: {M_end: 122 kN*m, curvature: single}, expect: {C_m: refuse}}
  - source: read from the text; C_m = 1 is safe in every case
    cases:
      - {given: {P_r: 0 kN}, expect: {B_1: 1}}
      - {given: {M_end: 0 kN*m, second_order.M_nt: 0 kN*m}, expect: {C_m: 1}}
  - source: computed from the text # the ends of M_nt do not describe the whole moment that 3.4.2(2) amplifies
    given: {method: first-order, M_end: 50 kN*m, curvature: double, second_order.M_nt: 100 kN*m}
    cases:
      - {given: {second_order.M_lt: 0 kN*m}, expect: {C_m: 0.4}}
      - {given: {second_order.M_lt: 300 kN*m}, expect: {C_m: 1.0}}
