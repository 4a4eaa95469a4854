# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_pin
clause: "4.3.6"
title: {ko: 교량의 핀 검토, en: Pin of a bridge}
apply:
  pinned:
    clause: steel.bridge_pin
    with: {structure: '"bridge"', phi_f: factors.phi_f, phi_v: factors.phi_v, phi_bearing: factors.phi_b}
quantities:
  M_u: pinned.M_u
  V_u: pinned.V_u
includes: [pinned, bridge_limit_states]
check:
  needs: [pinned.R_pB_r]
  results: [pinned]
  job: {d_pin: 90 mm, grade: SM490, M_u: 15 kN*m, V_u: 400 kN, R_u: 800 kN, t_plate: 40 mm, F_y_plate: 315 MPa}
examples:
  - source: nominal strengths from the examples of kssc-2014, with the factors of 4.1.4.2
    given: {d_pin: 100 mm, F_y: 315 MPa, V_u: 1000 kN, R_u: 1000 kN, t_plate: 25 mm, F_y_plate: 355 MPa}
    cases:
      - {given: {M_u: 30 kN*m}, expect: {R_pB_r: 1181.25 kN, ratio: 0.96011, verdict: pass}}
      - {given: {M_u: 33 kN*m}, expect: {verdict: fail}}
