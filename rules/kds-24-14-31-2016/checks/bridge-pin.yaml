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
