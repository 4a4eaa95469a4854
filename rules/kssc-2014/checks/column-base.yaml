# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: column_base
title: {ko: 중심축하중을 받는 주각부 검토, en: Column base under a concentric force}
apply:
  footing: {clause: concrete_bearing, with: {A_1: A_1, A_2: A_2}}
quantities:
  N: {name: {ko: 베이스플레이트의 웨브 방향 길이, en: Length of the plate along the web}, unit: mm, typical: [200, 1200]}
  B: {name: {ko: 베이스플레이트의 폭, en: Width of the plate}, unit: mm, typical: [200, 1200]}
  N_support:
    name: {ko: 콘크리트 지지면의 길이, en: Length of the concrete support}
    help:
      ko: 판이 중앙에 있지 않으면 가까운 연단까지 거리의 2배이다.
      en: 'If the plate is off centre, take twice the way to the nearer edge.'
    unit: mm
    default: N
  B_support:
    name: {ko: 콘크리트 지지면의 폭, en: Width of the concrete support}
    help:
      ko: 판이 중앙에 있지 않으면 가까운 연단까지 거리의 2배이다.
      en: 'If the plate is off centre, take twice the way to the nearer edge.'
    unit: mm
    default: B
  A_1: {name: {ko: 베이스플레이트의 면적, en: Area of the base plate}, unit: mm^2, value: B*N}
  A_2:
    name: {ko: 베이스플레이트와 닮은꼴인 지지면의 최대면적, en: Largest area of the support that is similar to the plate}
    unit: mm^2
    value: A_1*min(N_support/N, B_support/B)**2
  phi_P_p: footing.phi_P_p
  T_u: anchor_rods.T_u
includes:
  - {use: anchor_rods, when: V_u != 0 or T_u > 0}
requirements:
  crushing: {name: {ko: 콘크리트의 지압, en: Bearing on the concrete}, clause: "9.1.8", when: P_u > 0, require: P_u <= phi_P_p}
  concentric:
    name: {ko: 압축과 앵커볼트의 인장이 함께 있는 주각은 다루지 않는다, en: Compression and tension in the rods do not act together}
    kind: scope
    when: P_u > 0 and given(T_u)
    require: T_u == 0*kN
  plate:
    name: {ko: 베이스플레이트와 그 용접이 기둥의 힘을 기초에 전달한다, en: The plate and its welds pass the forces of the column to the footing}
    kind: manual
    clause: "9.1.8"
check:
  needs: [phi_P_p]
  results: [A_1, A_2, footing.P_p, phi_P_p]
  job: {N: 500 mm, B: 500 mm, N_support: 900 mm, B_support: 900 mm, f_ck: 24 MPa, P_u: 4000 kN}
examples:
  - source: computed from the text
    given: {N: 500 mm, B: 400 mm, f_ck: 24 MPa}
    cases:
      - given: {P_u: 2600 kN}
        expect: {A_1: 200000 mm^2, A_2: 200000 mm^2, phi_P_p: 2652 kN, verdict: pass, ratio: 0.98039}
      - given: {P_u: 4000 kN, N_support: 750 mm, B_support: 900 mm}
        expect: {A_2: 450000 mm^2, verdict: fail, ratio: 1.0055}
      - {given: {N_support: 2 m, B_support: 500 mm}, expect: {A_2: 312500 mm^2, verdict: computed}}
      - {given: {N_support: 2 m, B_support: 2 m}, expect: {phi_P_p: 5304 kN}}
      - {given: {N_support: 490 mm}, expect: {phi_P_p: refuse}}
      - given: {T_u: 415 kN, anchors: 4, d_anchor: 24 mm, bolt_grade: SS400}
        expect: {verdict: fail, ratio: 1.0193, concentric: not-applicable}
      - given: {P_u: 1000 kN, V_u: 220 kN, anchor_span: 400 mm, anchors: 4, d_anchor: 24 mm, bolt_grade: SS400}
        expect: {verdict: fail, ratio: 1.0131}
      - {given: {P_u: 1000 kN, T_u: 0 kN}, expect: {verdict: pass}}
      - given: {P_u: 1000 kN, T_u: 100 kN, anchors: 4, d_anchor: 24 mm, bolt_grade: SS400}
        expect: {verdict: out-of-scope}
