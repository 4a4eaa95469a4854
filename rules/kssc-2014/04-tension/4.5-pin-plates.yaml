# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pin_plate
clause: "4.5"
title: {ko: 핀접합부재, en: Pin-connected members}
applies: shape == "PL"
apply:
  on_pin: {clause: bearing, with: {surface: fitted, d: d, A_pb: d*t}}
quantities:
  d_pin: {name: {ko: 핀의 직경, en: Diameter of the pin}, unit: mm, shared: true}
  d_hole: {name: {ko: 핀구멍의 직경, en: Diameter of the pin hole}, unit: mm, shared: true}
  d: d_pin
  a: {name: {ko: 핀구멍 연단에서 부재 끝까지의 거리, en: Edge of the hole to the end of the plate}, unit: mm}
  b_edge:
    name: {ko: 핀구멍 연단에서 측면까지의 거리, en: Edge of the hole to the side of the plate}
    unit: mm
    value: (b - d_hole)/2
  pin_turns:
    name: {ko: 전하중에서 접합재 사이에 상대변위가 있는지 여부, en: The parts move against each other under full load}
    type: flag
    default: true
  t_doublers:
    name: {ko: 핀 보강판 두께의 합, en: Total thickness of pin plates added at the hole}
    unit: mm
    min: 0
    default: 0
  A_req:
    name: {ko: 핀구멍이 없는 단면의 소요 단면적, en: Area needed away from the hole}
    clause: "4.5.2"
    unit: mm^2
    min: 0
    value: P_u/(tensile_strength.phi_t_yield*F_y)
  b_eff:
    name: {ko: 유효연단거리, en: Effective edge distance}
    clause: "4.5.1.1"
    unit: mm
    value: 2*t + 16
    units: {t: mm}
    at_most: b_edge
    erratum: {ko: 원문의 볼트구멍은 핀구멍이다., en: The text measures it from a bolt hole; it is the pin hole.}
  P_n_rupture:
    name: {ko: 인장파단의 공칭강도, en: Nominal strength in tensile rupture}
    clause: "4.5.1.1"
    printed: P_n
    unit: N
    eq: 4.5.1.1-1
    value: 2*t*b_eff*F_u
  phi_P_n_rupture: {name: {ko: 인장파단, en: Tensile rupture}, clause: "4.5.1.1", unit: N, value: 0.75*P_n_rupture}
  A_sf: {name: {ko: 전단파단 면적, en: Area of shear rupture}, clause: "4.5.1.2", unit: mm^2, value: 2*t*(a + d/2)}
  P_n_shear:
    name: {ko: 전단파단의 공칭강도, en: Nominal strength in shear rupture}
    clause: "4.5.1.2"
    printed: P_n
    unit: N
    eq: 4.5.1.2-1
    value: 0.6*F_u*A_sf
  phi_P_n_shear: {name: {ko: 전단파단, en: Shear rupture}, clause: "4.5.1.2", unit: N, value: 0.75*P_n_shear}
  phi_P_n_bearing: {name: {ko: 핀의 지압, en: Bearing on the pin}, clause: "4.5.1.3", unit: N, value: on_pin.phi_R_n}
  phi_P_n_yield:
    name: {ko: 총단면의 항복, en: Yielding of the gross section}
    clause: "4.5.1.4"
    unit: N
    value: tensile_strength.phi_P_n_yield
  phi_P_n:
    name: {ko: 설계인장강도, en: Design tensile strength}
    clause: "4.5.1"
    least: [phi_P_n_rupture, phi_P_n_shear, phi_P_n_bearing, phi_P_n_yield]
includes: [dimensions, steels, steel_strengths]
requirements:
  strength: {name: {ko: 핀접합부재의 인장, en: Tension at the pin}, clause: "4.5.1", when: P_u > 0, require: P_u <= phi_P_n}
  fits:
    name: {ko: 핀은 구멍에 들어가고 구멍은 판 안에 있다, en: 'The pin must fit the hole, and the hole the plate'}
    kind: input
    require: d <= d_hole < b
  centred:
    name: {ko: 핀구멍은 부재의 중심선 위에 둔다, en: The hole is on the centre line of the plate}
    kind: manual
    clause: "4.5.2"
  clearance:
    name: {ko: 핀과 구멍의 틈, en: Clearance of the pin}
    kind: detailing
    clause: "4.5.2"
    when: structure == "bridge" or pin_turns
    cases:
      - {when: structure == "bridge", require: d_hole - d < 0.8*mm}
      - {require: d_hole - d < 1*mm}
  width:
    name: {ko: 판의 폭, en: Width of the plate}
    kind: detailing
    clause: "4.5.2"
    when: structure != "bridge"
    require: b >= 2*b_eff + d
  end:
    name: {ko: 재축방향 연단거리, en: End distance}
    kind: detailing
    clause: "4.5.2"
    when: structure != "bridge"
    require: a >= 1.33*b_eff
  area_across:
    name: {ko: 핀구멍을 가로지르는 순단면적, en: Net area across the hole}
    kind: detailing
    clause: "4.5.2"
    when: structure == "bridge"
    require: 2*b_edge*(t + t_doublers) > 1.4*A_req
  area_beyond:
    name: {ko: 핀구멍 뒤의 종방향 순단면적, en: Net area beyond the hole}
    kind: detailing
    clause: "4.5.2"
    when: structure == "bridge"
    require: a*(t + t_doublers) > A_req
  hole_in_strong_steel:
    name: {ko: 고강도강의 핀구멍 직경, en: Size of the hole in high-strength steel}
    kind: detailing
    clause: "4.5.2"
    when: structure == "bridge" and F_y > 460*MPa
    require: d_hole <= 5*(t + t_doublers)
  thickness_at_hole:
    name: {ko: 핀구멍 부분의 두께, en: Thickness at the hole}
    kind: detailing
    clause: "4.5.2"
    when: structure == "bridge"
    require: t + t_doublers >= 0.12*max(a, b_edge)
    reading:
      ko: 연단거리는 끝과 측면 가운데 큰 쪽으로 보았다.
      en: The edge distance is taken as the larger of those to the end and the side.
  thickness_of_body:
    name: {ko: 모재판의 두께, en: Thickness of the main plate}
    kind: detailing
    clause: "4.5.2"
    when: structure == "bridge"
    require: t > 0.12*b
check:
  needs: [phi_P_n]
  results: [b_eff, phi_P_n_rupture, phi_P_n_shear, phi_P_n_bearing, phi_P_n_yield, phi_P_n]
  job: {section: PL-20x180, grade: SM490, d_pin: 60 mm, d_hole: 60.5 mm, a: 80 mm, P_u: 400 kN}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, F_u: 490 MPa, P_u: 400 kN}
    cases:
      - given: {section: PL-20x200, d_pin: 60 mm, d_hole: 61 mm, a: 80 mm}
        expect: {b_eff: 56 mm, phi_P_n_rupture: 823.2 kN, phi_P_n_shear: 970.2 kN, phi_P_n_bearing: 510.3 kN,
                 phi_P_n_yield: 1134 kN, phi_P_n: 510.3 kN, strength: 0.783853}
      - given: {section: PL-20x200, d_pin: 100 mm, d_hole: 101 mm, a: 80 mm}
        expect: {b_eff: 49.5 mm, phi_P_n_rupture: 727.65 kN, phi_P_n: 727.65 kN}
      - given: {section: PL-20x240, d_pin: 100 mm, d_hole: 101 mm, a: 30 mm}
        expect: {b_eff: 56 mm, phi_P_n_shear: 705.6 kN, phi_P_n: 705.6 kN}
      - {given: {section: PL-20x100, d_pin: 80 mm, d_hole: 81 mm, a: 80 mm, b_edge: 60 mm}, expect: {phi_P_n: 567 kN}}
      - {given: {section: RB-60}, expect: {applies: false}}
  - source: computed from the text
    given: {section: PL-20x200, F_y: 315 MPa, F_u: 490 MPa, d_pin: 60 mm, d_hole: 61 mm, a: 80 mm}
    cases:
      - given: {pin_turns: true, d_hole: 60.98 mm}
        expect: {clearance: pass, fits: pass, centred: manual, area_across: not-applicable}
      - {given: {d_hole: 61 mm}, expect: {clearance: fail}}
      - {given: {pin_turns: false, d_hole: 63 mm}, expect: {clearance: not-applicable}}
      - {given: {d_hole: 59 mm}, expect: {fits: refuse}}
      - {given: {d_hole: 200 mm}, expect: {fits: refuse}}
      - {given: {section: PL-20x174, a: 75 mm}, expect: {width: pass, end: pass}}
      - {given: {a: 74 mm}, expect: {end: fail}}
      - {given: {section: PL-20x170, b_eff: 56 mm}, expect: {width: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {structure: bridge, section: PL-25x200, F_y: 315 MPa, F_u: 490 MPa, d_pin: 60 mm, d_hole: 60.5 mm, a: 100 mm}
    cases:
      - {given: {d_hole: 60.79 mm}, expect: {clearance: pass, width: not-applicable, end: not-applicable}}
      - {given: {d_hole: 60.82 mm}, expect: {clearance: fail}}
      - {given: {P_u: 700 kN}, expect: {A_req: 2469.14 mm^2, area_across: pass, area_beyond: pass}}
      - {given: {P_u: 720 kN}, expect: {area_across: fail, area_beyond: fail}}
      - {given: {P_u: 980 kN, t_doublers: 10 mm}, expect: {area_across: pass, area_beyond: pass}}
      - {given: {P_u: 1000 kN, t_doublers: 10 mm}, expect: {area_across: fail, area_beyond: fail}}
      - {given: {section: PL-25x205}, expect: {thickness_of_body: pass}}
      - {given: {section: PL-25x212}, expect: {thickness_of_body: fail}}
      - {given: {a: 205 mm}, expect: {thickness_at_hole: pass}}
      - {given: {a: 212 mm}, expect: {thickness_at_hole: fail}}
      - {given: {a: 285 mm, t_doublers: 10 mm}, expect: {thickness_at_hole: pass}}
      - {given: {F_y: 460 MPa, d_hole: 128 mm}, expect: {hole_in_strong_steel: not-applicable}}
      - {given: {F_y: 470 MPa, d_hole: 128 mm}, expect: {hole_in_strong_steel: fail}}
      - {given: {F_y: 470 MPa, d_hole: 150 mm, t_doublers: 5 mm}, expect: {hole_in_strong_steel: pass}}
  - source: computed from the text
    given: {section: PL-20x180, grade: SM490, d_pin: 60 mm, d_hole: 60.5 mm, a: 80 mm}
    cases:
      - {given: {P_u: 400 kN}, expect: {verdict: pass, ratio: 0.783853}}
      - {given: {P_u: 520 kN}, expect: {verdict: fail, ratio: 1.01901}}
