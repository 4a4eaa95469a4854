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
examples:
  - source: nominal strengths from the examples of kssc-2014, with the factors of 4.1.4.2
    given: {D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_top: 22 mm, t_f_bot: 30 mm, F_yw: 355 MPa,
            load_at: end-support, x_end: 400 mm, b_bearing: 180 mm, t_bearing: 20 mm, bearing_clip: 35 mm,
            bearing_joint: welded, F_ys: 355 MPa}
    cases:
      - {given: {R_u: 2850 kN}, expect: {R_sb_r: 2882.6 kN, P_r: 3383.3 kN, ratio: 0.98869, verdict: pass}}
      - {given: {R_u: 2900 kN}, expect: {verdict: fail}}
      - {given: {R_u: 2850 kN, limit_state: extreme-event}, expect: {P_r: 3759.2 kN}}
  - source: nominal strengths from the examples of kssc-2014, with the factors of 4.1.4.2
    given: {t_f_top: 28 mm, D: 844 mm, t_w: 16 mm, t_f_bot: 28 mm, F_yw: 355 MPa, load_at: end-support, x_end: 200 mm,
            N_bearing: 200 mm, k_fillet: 40 mm, R_u: 1000 kN, rolled_girder: true}
    cases:
      - {given: {phi_w: 0.8}, expect: {ratio: 0.83362, verdict: pass}}
      - {expect: {verdict: incomplete}}
      - {given: {limit_state: extreme-event}, expect: {ratio: 0.6669}}
