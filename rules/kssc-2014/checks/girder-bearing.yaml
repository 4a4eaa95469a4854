# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_bearing
title: {ko: 교량 거더의 지점과 하중집중점 검토, en: Bridge girder at a bearing or concentrated load}
apply:
  bridge_steel:
    clause: steels
    name: {ko: 교량용 강재, en: bridge steel}
    with: {structure: '"bridge"', shape: plate_girder.girder_shape, t_max: 'max(t_f_top, t_w, t_f_bot)'}
quantities:
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  D: girder.D
  t_w: girder.t_w
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
  stiffened: girder_bearing_stiffener.described
includes: [bridge_steel, girder_bearing_stiffener, girder_web_loads]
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
examples:
  - source: computed from the text, with the factors of KDS 24 14 31
    tolerance: 0.0001
    given: {D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, F_yw: 355 MPa, load_at: end-support, x_end: 400 mm,
            b_bearing: 180 mm, t_bearing: 20 mm, bearing_clip: 35 mm, bearing_joint: welded, F_ys: 355 MPa}
    cases:
      - {given: {R_u: 2850 kN}, expect: {verdict: pass, ratio: 0.988691, R_sb_r: 2882.6 kN, P_r: 3383.31 kN}}
      - {given: {R_u: 1000 kN, grade: SM520}, expect: {verdict: pass}}
      - {given: {R_u: 1000 kN, grade: SS490}, expect: {verdict: fail}}
      - {given: {R_u: 1000 kN, grade: SS400}, expect: {verdict: fail}}
      - {given: {R_u: 2900 kN}, expect: {verdict: fail}}
      - {given: {R_u: 2500 kN, bearing_joint: bolted}, expect: {verdict: fail, ratio: 1.0963}}
      - {expect: {verdict: incomplete}}
  - source: computed from the text
    tolerance: 0.0001
    given: {t_f_top: 28 mm, D: 844 mm, t_w: 16 mm, t_f_bot: 28 mm, F_yw: 355 MPa, load_at: end-support, x_end: 200 mm,
            N_bearing: 200 mm, k_fillet: 40 mm, R_u: 1000 kN}
    cases:
      - given: {rolled_girder: true, phi_w: 0.8}
        expect: {verdict: pass, ratio: 0.833621, R_n_yield: 1704 kN, R_n_crippling: 1499.48 kN}
      - {given: {rolled_girder: true}, expect: {verdict: incomplete}}
      - {given: {phi_w: 0.8}, expect: {verdict: fail}}
