# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_bearing
title: {ko: 교량 거더의 지점과 하중집중점 검토, en: Bridge girder at a bearing or concentrated load}
quantities:
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  D: girder.D
  t_w: girder.t_w
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
  stiffened: girder_bearing_stiffener.described
includes: [girder_bearing_stiffener, girder_web_loads]
check:
  needs: [girder_web_loads.R_u]
  results:
    - {use: girder_bearing_stiffener.R_sb_r, when: stiffened}
    - {use: girder_bearing_stiffener.P_r, when: stiffened}
    - {use: girder_web_loads.R_n_yield, when: not stiffened}
    - {use: girder_web_loads.R_n_crippling, when: not stiffened}
  job:
    {D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, grade: SM520, load_at: end-support, x_end: 400 mm, b_bearing: 180 mm,
     t_bearing: 20 mm, bearing_clip: 35 mm, bearing_joint: welded, F_ys: 355 MPa, R_u: 1800 kN}
