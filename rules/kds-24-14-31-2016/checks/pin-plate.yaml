# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pin_plate
clause: "4.4"
title: {ko: 교량의 핀접합부재 검토, en: Pin-connected member of a bridge}
applies: shape == "PL"
apply:
  link:
    clause: steel.pin_plate
    with:
      structure: '"bridge"'
      tensile_strength.phi_t_yield: factors.phi_y
      phi_P_n_rupture: factors.phi_u*link.P_n_rupture
      phi_P_n_shear: connection_element.phi_shear_rupture*link.P_n_shear
      phi_P_n_bearing: factors.phi_b*R_n_bearing
quantities:
  a: link.a
  d: link.d
  R_n_bearing:
    name: {ko: 핀에 대한 판의 공칭지압강도, en: Nominal bearing strength of the plate on the pin}
    clause: "4.3.6"
    unit: N
    value: 1.5*t*d*link.F_y
    reading:
      ko: 계수 1.0은 교량 핀의 지압강도 1.5tDF_y에 쓰는 값이므로, 더 큰 건축물의 1.8F_yA_pb에는 곱하지 않는다.
      en: The factor 1.0 goes with 1.5 t D F_y for a bridge pin, and not with the larger 1.8 F_y A_pb for buildings.
includes: [link, section_thickness, bridge_limit_states]
requirements:
  pin:
    name: {ko: 핀의 휨과 전단과 지압은 bridge-pin으로 따로 검토한다, en: 'The pin is checked in bending, shear and bearing by bridge-pin'}
    kind: manual
    clause: "4.3.6"
check:
  needs: [link.phi_P_n]
  results: [link]
  job: {section: PL-25x180, grade: SM490, d_pin: 60 mm, d_hole: 60.5 mm, a: 80 mm, P_u: 400 kN}
examples:
  - source: computed from the text, with the bearing strength of a bridge pin
    given: {section: PL-25x180, grade: SM490, d_pin: 40 mm, d_hole: 40.5 mm, a: 80 mm}
    cases:
      - given: {P_u: 465 kN}
        expect: {phi_P_n_rupture: 1293.6 kN, phi_P_n_shear: 1176 kN, phi_P_n_bearing: 472.5 kN,
                 phi_P_n_yield: 1346.6 kN, ratio: 0.98413, verdict: pass}
      - {given: {P_u: 480 kN}, expect: {verdict: fail}}
      - {given: {limit_state: extreme-event}, expect: {phi_P_n_rupture: 1617 kN}}
      - {given: {section: RB-60}, expect: {applies: false}}
  - source: computed from the text, with a TMC plate over 80 mm, which only a bridge may have
    given: {section: PL-90x400, grade: SM490-TMC, d_pin: 100 mm, d_hole: 100.5 mm, a: 200 mm, P_u: 400 kN}
    expect: {R_n_bearing: 4252.5 kN}
