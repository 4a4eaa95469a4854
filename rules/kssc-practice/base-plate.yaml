# yaml-language-server: $schema=../../grammar/clause.schema.json
id: base_plate
title: {ko: 중심축하중을 받는 베이스플레이트, en: Base plate under concentric compression}
apply:
  base: {clause: steel.column_base, with: {N: N, B: B}}
  material: {clause: steel.steels, with: {shape: '"PL"'}}
  plate: {clause: steel.steel_strengths, name: {ko: 베이스플레이트, en: base plate}, with: {t_max: t}}
quantities:
  N: {name: {ko: 베이스플레이트의 웨브 방향 길이, en: Length of the plate along the web}, unit: mm, typical: [200, 1200]}
  B: {name: {ko: 베이스플레이트의 폭, en: Width of the plate}, unit: mm, typical: [200, 1200]}
  t: {name: {ko: 베이스플레이트의 두께, en: Thickness of the plate}, unit: mm, typical: [16, 80]}
  F_y: plate.F_y
  phi_P_p: base.phi_P_p
  m: {name: {ko: 웨브 방향의 내민 길이, en: Cantilever along the web}, unit: mm, value: (N - 0.95*d)/2}
  n: {name: {ko: 플랜지 방향의 내민 길이, en: Cantilever along the flanges}, unit: mm, value: (B - 0.8*b_f)/2}
  X:
    name: {ko: 지압강도에 대한 하중의 비를 나타내는 계수, en: Measure of the load against the bearing strength}
    min: 0
    value: 4*d*b_f/(d + b_f)**2*P_u/phi_P_p
    at_most: 1
  lambda:
    name: {ko: 플랜지 사이 내민 길이의 계수, en: Factor on the cantilever between the flanges}
    min: 0
    value: 2*sqrt(X)/(1 + sqrt(1 - X))
    at_most: 1
  lambda_n_prime:
    name: {ko: 플랜지 사이의 등가 내민 길이, en: Equivalent cantilever between the flanges}
    unit: mm
    min: 0
    value: lambda*sqrt(d*b_f)/4
  l: {name: {ko: 지배하는 내민 길이, en: Governing cantilever}, unit: mm, greatest: [m, n, lambda_n_prime]}
  t_req: {name: {ko: 소요 판두께, en: Required thickness}, unit: mm, min: 0, value: l*sqrt(2*P_u/(phi_b*F_y*B*N))}
  phi_P_n_plate:
    name: {ko: 판의 휨이 허용하는 축력, en: Compression that the plate carries in bending}
    unit: N
    value: phi_b*F_y*B*N*t**2/(2*l**2)
includes: [dimensions, material, base.crushing]
requirements:
  bending: {name: {ko: 베이스플레이트의 휨, en: Bending of the plate}, when: P_u > 0, require: P_u <= phi_P_n_plate}
  symmetric_h:
    name: {ko: 2축대칭 H형 기둥에 적용한다, en: The column is a doubly symmetric H}
    kind: scope
    require: is_H and not unequal_flanges
  covers_column:
    name: {ko: 베이스플레이트는 기둥 단면보다 작지 않다, en: The plate is no smaller than the column}
    kind: input
    when: is_H
    require: N >= d and B >= b_f
check:
  needs: [phi_P_p, t_req]
  results: [phi_P_p, m, n, l, t_req]
  job:
    {section: H-350x350x12x19, grade: SM490, N: 500 mm, B: 500 mm, t: 40 mm, f_ck: 24 MPa, N_support: 900 mm,
     B_support: 900 mm, P_u: 4000 kN}
examples:
  - source: computed from the procedure
    given: {section: H-350x350x12x19, grade: SM490, N: 500 mm, B: 500 mm, t: 40 mm, f_ck: 24 MPa, N_support: 900 mm,
            B_support: 900 mm}
    cases:
      - given: {P_u: 4600 kN}
        expect: {phi_P_p: 5967 kN, m: 83.75 mm, n: 110 mm, l: 110 mm, t_req: 39.631 mm, verdict: pass, ratio: 0.98166}
      - given: {P_u: 4600 kN, N: 600 mm, B: 450 mm, t: 45 mm}
        expect: {phi_P_p: 5370.3 kN, m: 133.75 mm, n: 85 mm, l: 133.75 mm, t_req: 47.915 mm, verdict: fail,
                 ratio: 1.1338}
      - given: {P_u: 1500 kN, section: H-488x300x11x18, B: 320 mm, t: 22 mm}
        expect: {phi_P_p: 3818.9 kN, m: 18.2 mm, n: 40 mm, l: 64.923 mm, t_req: 16.697 mm, verdict: pass,
                 ratio: 0.57598}
      - given: {P_u: 3300 kN, N: 350 mm, B: 350 mm}
        expect: {phi_P_p: 3248.7 kN, m: 8.75 mm, n: 35 mm, l: 87.5 mm, t_req: 38.145 mm, verdict: fail, ratio: 1.0158}
      - {given: {N: 345 mm}, expect: {covers_column: refuse}}
      - {given: {B: 345 mm}, expect: {covers_column: refuse}}
      - {expect: {verdict: computed}}
  - source: computed from the procedure
    cases:
      - given: {shape: BH, d: 600 mm, t_w: 9 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 200 mm, t_f_bot: 12 mm,
                F_y: 235 MPa}
        expect: {symmetric_h: out-of-scope}
