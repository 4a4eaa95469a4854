# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_buckling
clause: "8.4.2.4"
title: {ko: 아치형 구조물의 압축좌굴, en: Buckling of an arch}
apply:
  upper: {clause: corrugated_wall, name: {ko: 상부, en: upper wall}, with: {R: R_upper, E_m: E_m, lambda: lambda}}
  lower:
    clause: corrugated_wall
    name: {ko: 하부, en: lower wall}
    with: {R: corrugated_arch_shape.R_side, E_m: corrugated_backfill.E_s, lambda: 1.22}
quantities:
  R_c: corrugated_arch_shape.R_c
  I: corrugated_plate.I
  R_upper:
    name: {ko: 상부의 최대곡률반경, en: Largest radius of the upper wall}
    help: {ko: 정점부에서 ±θ_0 이내가 상부이다., en: The upper wall lies within theta_0 of the crown.}
    unit: m
    default: max(R_c, corrugated_arch_shape.R_side)
  depth:
    name: {ko: 토피고와 H′의 합, en: Cover plus half the height from springline to crown}
    unit: m
    value: corrugated_backfill.cover + corrugated_arch_shape.D_v/4
  E_m:
    name: {ko: 상부 뒤채움 흙의 탄성계수, en: Modulus of the backfill at the upper wall}
    unit: MPa
    value: corrugated_backfill.E_s*(1 - (R_c/(R_c + depth))**2)
  theta_0:
    name: {ko: 상부의 범위를 정하는 각도, en: Angle from the crown that bounds the upper wall}
    unit: deg
    value: (1.6 + 0.2*log10(E*I/(E_m*R_c**3)))*180*deg/pi
    reading:
      ko: 상용로그와 라디안으로 읽고, R과 E_m은 정점부의 값을 썼다.
      en: The logarithm is read as common and the angle in radians, with R and E_m of the crown.
  lambda:
    name: {ko: 상부의 좌굴계수, en: Buckling factor of the upper wall}
    cases:
      - {when: corrugated_arch_shape.single_radius and corrugated_arch_shape.rise_ratio <= 0.4, value: 1.22}
      - value: 1.22*(1.0 + 1.6*(E*I/(E_m*R_c**3))**0.25)
        jump: 50%
        erratum: {ko: 원문의 R_e는 2024년판과 같이 R_c이다., en: 'The R_e of the text is R_c, as in the 2024 edition.'}
  rho:
    name: {ko: 토피고에 따른 감소계수, en: Reduction for the cover}
    value: sqrt(depth/R_c)
    at_most: 1.0
    erratum: {ko: 원문의 R_e는 2024년판과 같이 R_c이다., en: 'The R_e of the text is R_c, as in the 2024 edition.'}
  parallel: {name: {ko: 병렬구조물 여부, en: Another structure stands alongside}, type: flag, default: true}
  S:
    name: {ko: 인접 구조물과의 최소거리, en: Least distance to the next structure}
    help: {ko: '단일구조물이면 parallel: false를 입력한다.', en: 'For a single structure give parallel: false.'}
    unit: m
    min: 0
    typical: [0.6, 5]
  F_m:
    name: {ko: 병렬구조물의 감소계수, en: Reduction for parallel structures}
    cases:
      - {when: corrugated_plate.corrugation == "deep" or not parallel, value: 1.0}
      - {value: 0.85 + 0.3*S/corrugated_arch_shape.D_h, at_most: 1.0}
  f_c: {name: {ko: 설계압축응력, en: Design compressive stress}, unit: MPa, value: corrugated_thrust.T_f/corrugated_plate.A}
  f_b: {name: {ko: 설계좌굴강도, en: Design buckling stress}, unit: MPa, least: [upper.f_b, lower.f_b]}
requirements:
  buckling: {name: {ko: 압축좌굴, en: Buckling of the wall}, eq: 8.4.2.4-1, require: f_c <= f_b}
  alone:
    name: {ko: S는 병렬구조물에만 입력한다, en: S is for parallel structures only}
    kind: input
    when: given(S)
    require: parallel
  crown:
    name: {ko: 상부는 정점부를 포함한다, en: The upper wall includes the crown}
    kind: input
    when: given(R_upper)
    require: R_upper >= R_c
examples:
  - source: computed from the text, with R_c for R_e in rho and lambda; R_upper left out is the largest radius
    tolerance: 0.0001
    given: {corrugated_arch_shape.R_c: 5 m, corrugated_arch_shape.D_h: 9 m, corrugated_arch_shape.D_v: 7 m,
            corrugated_backfill.cover: 1.5 m, corrugated_backfill.E_s: 12 MPa, corrugated_plate.I: 2500 mm^4/mm,
            corrugated_plate.A: 7 mm^2/mm, corrugated_plate.F_y: 275 MPa, corrugated_plate.corrugation: standard,
            parallel: false}
    cases:
      - given: {corrugated_arch_shape.R_side: 2 m, corrugated_thrust.T_f: 700 kN/m}
        expect: {E_m: 7.59229 MPa, f_b: 105.882 MPa, theta_0: 54.2294 deg, rho: 0.806226, lambda: 1.51757, f_c: 100 MPa,
                 buckling: 0.944445}
      - {given: {corrugated_arch_shape.R_side: 9 m}, expect: {f_b: 78.92 MPa}}
      - {given: {corrugated_arch_shape.R_side: 9 m, R_upper: 5 m}, expect: {f_b: 105.882 MPa, crown: pass}}
      - {given: {corrugated_arch_shape.R_side: 30 m, R_upper: 5 m}, expect: {f_b: 84.0867 MPa}}
      - {given: {R_upper: 4.9 m, S: 1 m}, expect: {crown: refuse, alone: refuse}}
      - given: {corrugated_arch_shape.single_radius: true, corrugated_deformation.rise: 3.6 m}
        expect: {lambda: 1.22, f_b: 146.144 MPa}
      - given: {corrugated_arch_shape.single_radius: true, corrugated_deformation.rise: 3.7 m}
        expect: {lambda: 1.51757}
      - {given: {corrugated_backfill.cover: 4 m}, expect: {rho: 1}}
      - {given: {parallel: true, S: 1.5 m}, expect: {F_m: 0.9, alone: pass}}
      - {given: {parallel: true, S: 5 m}, expect: {F_m: 1}}
      - {given: {parallel: true, corrugated_plate.corrugation: deep}, expect: {F_m: 1}}
  - source: the text; a structure is not taken to stand alone unless the job says so
    tolerance: 0.0001
    given: {corrugated_plate.corrugation: standard}
    cases:
      - {expect: {F_m: incomplete}}
