# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolted_joint
clause: "4.9"
title: {ko: 교량의 볼트접합 검토, en: Bolted joint of a bridge}
apply:
  bolts:
    clause: steel.bolted_joint
    with:
      structure: '"bridge"'
      joint: joint
      bolt_use.joint: behaviour
      bolt_strength.phi: factors.phi_s
      bolt_interaction.phi: phi_tension
      hole_bearing_one.phi_bb: factors.phi_bb
quantities:
  joint: bolt_use.joint
  T_u: bolt_interaction.T_u
  capacity_protected:
    name: {ko: 내하력 설계로 보호되는 접합부인지 여부, en: The joint is protected by capacity design}
    clause: 4.1.5(3)
    type: flag
  behaviour:
    name: {ko: 접합부의 거동, en: How the joint acts}
    clause: 4.1.5(3)
    choices: [slip-critical, bearing]
    cases:
      - {when: factors.extreme and not capacity_protected, value: bearing}
      - {value: joint}
  phi_tension:
    name: {ko: 볼트 인장강도에 쓰는 저항계수, en: Resistance factor on the tensile strength of the bolts}
    clause: "4.1.4.2"
    cases:
      - when: V_u != 0 and bolt_use.ordinary
        value: factors.phi_s
        jump: 24%
        reading:
          ko: 인장과 전단의 조합식에는 계수가 하나이므로 일반볼트는 작은 쪽인 전단의 계수를 쓴다.
          en: The interaction has one factor, so an ordinary bolt takes the smaller one, for shear.
      - {value: factors.phi_t}
  slips:
    name: {ko: 미끄러진 뒤의 거동을 보는지 여부, en: A slip-critical joint is taken to have slipped}
    clause: 4.1.5(3)
    type: flag
    value: joint == "slip-critical" and behaviour == "bearing"
includes: [bolts, bridge_limit_states]
check:
  needs: [bolts.phi_R_n_joint]
  results:
    - {use: bolts.bolt_slip.phi_R_n_slip, when: behaviour == "slip-critical" and not bolts.tension_only}
    - bolts.bolt_interaction.phi_R_n_shear
    - {use: bolts.hole_bearing.phi_R_n_bearing, when: not bolts.tension_only}
    - {use: bolts.phi_R_n, when: not bolts.tension_only}
    - {use: bolts.bolts_req, when: not slips}
    - {use: bolts.bolt_interaction.f_v, when: T_u > 0}
    - {use: bolts.bolt_interaction.F_nt_prime, when: T_u > 0}
    - {use: bolts.bolt_interaction.phi_R_n_tension, when: T_u > 0}
    - {use: bolts.bolt_interaction.negligible, when: T_u > 0}
  job: {joint: slip-critical, bolt: M20, bolt_grade: F10T, surface: blasted, rows: 3, lines: 2, pitch: 70 mm,
        gauge: 80 mm, end_distance: 40 mm, edge_distance: 40 mm, grade: SM490, t: 12 mm, V_u: 400 kN}
examples:
  - source: nominal strengths from the examples of kssc-2014, with the factors of 4.1.4.2
    given: {joint: slip-critical, surface: blasted, bolt: M20, bolt_grade: F10T, rows: 3, lines: 2, pitch: 70 mm,
            gauge: 80 mm, end_distance: 40 mm, edge_distance: 40 mm, t: 12 mm, F_u: 400 MPa}
    cases:
      - given: {V_u: 480 kN}
        expect: {phi_R_n_slip: 492 kN, phi_R_n_shear: 603.19 kN, phi_R_n_bearing: 1004.5 kN, slips: false,
                 ratio: 0.97561, verdict: pass}
      - {given: {V_u: 500 kN}, expect: {verdict: fail}}
      - given: {V_u: 590 kN, capacity_protected: false, limit_state: extreme-event}
        expect: {slips: true, ratio: 0.97814, verdict: pass}
      - {given: {V_u: 590 kN, capacity_protected: true, limit_state: extreme-event}, expect: {verdict: fail}}
      - {given: {joint: bearing, V_u: 200 kN, T_u: 500 kN}, expect: {slips: false, phi_R_n_tension: 1095.3 kN}}
      - given: {joint: bearing, bolt_grade: SS400, V_u: 100 kN, T_u: 100 kN}
        expect: {phi_R_n_shear: 196.04 kN, phi_R_n_tension: 290.34 kN}
      - {given: {joint: bearing, bolt_grade: SS400, T_u: 100 kN}, expect: {phi_R_n_tension: 452.39 kN}}
      - {given: {T_u: 500 kN}, expect: {verdict: pass}}
      - {given: {V_u: 480 kN}, expect: {phi_R_n: 492 kN, bolts_req: 6}}
      - given: {joint: bearing, V_u: 400 kN, T_u: 500 kN}
        expect: {f_v: 212.21 MPa, F_nt_prime: 477.64 MPa, negligible: false, verdict: fail}
      - {given: {joint: bearing, V_u: 400 kN}, expect: {phi_R_n_slip: not-applicable}}
