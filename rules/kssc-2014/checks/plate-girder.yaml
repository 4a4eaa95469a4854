# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: plate_girder
clause: "6.3.1"
title: {ko: 교량용 플레이트거더 검토, en: Plate girder of a bridge}
quantities:
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  D: girder.D
  t_w: girder.t_w
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
  b_s: girder.b_s
  bent: girder_moments.bent
  sagging:
    name: {ko: 정모멘트부 합성단면의 검토, en: A composite section is checked in positive bending}
    type: flag
    value: bent and girder_stresses.positive_composite
includes:
  - girder
  - girder_properties
  - girder_moments
  - girder_hybrid_limits
  - girder_proportions
  - {use: girder_deck_bars, when: girder.composite}
  - {use: girder_yield_moment, when: bent}
  - {use: flange_lateral_bending, when: girder_moments.loaded}
  - {use: girder_net_section, when: girder_moments.loaded}
  - girder_positive_flexure
check:
  results:
    - {use: girder_stresses.f_top, when: bent}
    - {use: girder_stresses.f_bot, when: bent}
    - {use: girder_web_depth.D_c, when: bent}
    - {use: hybrid_factor.R_h, when: bent}
    - {use: girder_yield_moment.M_y, when: bent}
    - {use: girder_plastic_moment.D_p, when: sagging}
    - {use: girder_plastic_moment.M_p, when: sagging}
    - {use: girder_positive_flexure.M_n, when: sagging and girder_flexure.compact}
  job:
    b_f_top: 400 mm
    t_f_top: 22 mm
    D: 1600 mm
    t_w: 14 mm
    b_f_bot: 500 mm
    t_f_bot: 30 mm
    grade: SM520
    b_s: 2600 mm
    t_s: 240 mm
    haunch: 50 mm
    f_ck: 30 MPa
    n: 8
    spans: simple
    alignment: straight
    M_D1: 2500 kN*m
    M_D2: 900 kN*m
    M_LL: 4500 kN*m
