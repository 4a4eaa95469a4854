# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_bearing
clause: "4.6"
title: {ko: 거더의 지점부 검토, en: Girder at a bearing or concentrated load}
apply:
  support:
    clause: steel.girder_bearing
    with:
      structure: '"bridge"'
      girder_factors.phi_c: factors.phi_c
      girder_factors.phi_b: factors.phi_b
      girder_factors.phi_w: factors.phi_w
quantities:
  b_f_top: support.b_f_top
  t_f_top: support.t_f_top
  D: support.D
  t_w: support.t_w
  b_f_bot: support.b_f_bot
  t_f_bot: support.t_f_bot
  stiffened: support.stiffened
includes: [support, girder_thickness, bridge_limit_states]
check:
  needs:
    - support.girder_web_loads.R_u
  results: [support]
  job: {D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, grade: SM520, load_at: end-support, x_end: 400 mm, b_bearing: 180 mm,
        t_bearing: 20 mm, bearing_clip: 35 mm, bearing_joint: welded, F_ys: 355 MPa, R_u: 1800 kN}
