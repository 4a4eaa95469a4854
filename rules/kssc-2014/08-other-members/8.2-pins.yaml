# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_pin
clause: "8.2"
covers: ["8.2.1", "8.2.2.1", "8.2.2.2", "8.2.3", "8.2.4"]
title: {ko: 핀, en: Pins}
apply:
  pin: {clause: steel_strengths, with: {t_max: d_pin}}
quantities:
  D: d_pin
  M_u:
    name: {ko: 핀의 소요휨강도, en: Moment in the pin}
    help: {ko: V_u와 같은 단면의 값이다., en: At the same section as V_u.}
    unit: N*mm
    signed: true
    demand: true
  V_u: {name: {ko: 핀의 소요전단강도, en: Shear in the pin}, unit: N, signed: true, demand: true}
  R_u: {name: {ko: 판 하나가 핀에 가하는 지압력, en: Bearing force of one plate on the pin}, unit: N, min: 0, demand: true}
  t_plate: {name: {ko: 그 판의 두께, en: Thickness of that plate}, printed: t, unit: mm, typical: [10, 100]}
  F_y_plate: {name: {ko: 그 판의 항복강도, en: Yield strength of that plate}, unit: MPa, typical: [200, 700]}
  b_eyebar: {name: {ko: 아이바 몸체의 폭, en: Width of the body of the eyebar}, printed: b, unit: mm}
  phi_f: {name: {ko: 휨의 저항계수, en: Resistance factor for flexure}, clause: "8.2.2.1", max: 1, value: 1.0}
  phi_v: {name: {ko: 전단의 저항계수, en: Resistance factor for shear}, clause: "8.2.2.1", max: 1, value: 1.0}
  phi_bearing:
    name: {ko: 지압의 저항계수, en: Resistance factor for bearing}
    clause: "8.2.2.2"
    printed: φ_b
    max: 1
    value: 1.0
  R_pB_n:
    name: {ko: 핀의 공칭지압강도, en: Nominal bearing strength}
    clause: "8.2.2.2"
    eq: 8.2.2.2-2
    unit: N
    value: 1.5*t_plate*D*min(pin.F_y, F_y_plate)
    reading:
      ko: F_y가 어느 쪽의 것인지 정의되지 않아 핀과 판 가운데 작은 값을 쓴다.
      en: The text does not say whose F_y this is; the lesser of the pin's and the plate's is used.
  R_pB_r:
    name: {ko: 핀의 설계지압강도, en: Design bearing strength}
    clause: "8.2.2.2"
    eq: 8.2.2.2-1
    unit: N
    value: phi_bearing*R_pB_n
  D_min:
    name: {ko: 아이바 핀의 최소직경, en: Least diameter of a pin for eyebars}
    clause: "8.2.3"
    eq: 8.2.3-1
    unit: mm
    value: (3/4 + pin.F_y/(2760*MPa))*b_eyebar
requirements:
  interaction:
    name: {ko: 핀의 휨과 전단, en: Bending and shear of the pin}
    clause: "8.2.2.1"
    eq: 8.2.2.1-1
    when: given(M_u) or given(V_u) or given(R_u)
    require: 6.0*abs(M_u)/(phi_f*D**3*pin.F_y) + (2.2*abs(V_u)/(phi_v*D**2*pin.F_y))**3 <= 0.95
    erratum: {ko: 원문의 편은 핀이다., en: The text misspells the word for a pin.}
  bearing:
    name: {ko: 핀의 지압, en: Bearing on the pin}
    clause: "8.2.2.2"
    when: given(M_u) or given(V_u) or given(R_u)
    require: R_u <= R_pB_r
  size:
    name: {ko: 아이바 핀의 직경, en: Diameter of a pin for eyebars}
    kind: detailing
    clause: "8.2.3"
    when: given(b_eyebar)
    require: D >= D_min
  size_unchecked:
    name: {ko: 아이바의 핀이면 b_eyebar를 입력하여 최소직경을 검토한다, en: 'For eyebars, give b_eyebar to check the least diameter'}
    kind: manual
    clause: "8.2.3"
    when: not given(b_eyebar)
  position:
    name: {ko: 핀은 편심이 가장 작은 위치에 둔다, en: The pin is placed for least eccentricity}
    kind: manual
    clause: "8.2.1"
  threads:
    name: {ko: 나사부는 연결부재 밖에 있다, en: The threads lie outside the connected parts}
    kind: manual
    clause: "8.2.4"
  other_rule:
    name: {ko: 9.1.3.8의 핀 강도는 따로 검토한다, en: The pin strengths of 9.1.3.8 are checked separately}
    kind: manual
check:
  needs: [R_pB_r]
  results: [pin.F_y, R_pB_r, {use: D_min, when: given(b_eyebar)}]
  job: {d_pin: 90 mm, grade: SM490, M_u: 15 kN*m, V_u: 400 kN, R_u: 800 kN, t_plate: 40 mm, F_y_plate: 315 MPa}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {d_pin: 100 mm, F_y: 315 MPa, M_u: 30 kN*m, V_u: 1000 kN, R_u: 1000 kN, t_plate: 25 mm, F_y_plate: 355 MPa}
    cases:
      - {expect: {interaction: 0.960106, R_pB_r: 1181.25 kN, size_unchecked: manual, verdict: pass}}
      - {given: {M_u: -33 kN*m, V_u: -1000 kN}, expect: {interaction: 1.02026, verdict: fail}}
      - {given: {b_eyebar: 115 mm}, expect: {D_min: 99.375 mm, size: pass, verdict: pass}}
      - {given: {b_eyebar: 117 mm}, expect: {size: fail, verdict: fail}}
  - source: computed from the text, bearing on the weaker of pin and plate
    tolerance: 0.0001
    given: {d_pin: 100 mm, F_y: 315 MPa, M_u: 30 kN*m, V_u: 1000 kN, t_plate: 25 mm, F_y_plate: 235 MPa}
    cases:
      - {given: {R_u: 900 kN}, expect: {R_pB_r: 881.25 kN, bearing: 1.02128, verdict: fail}}
      - {expect: {interaction: 0.960106, bearing: incomplete, verdict: incomplete}}
