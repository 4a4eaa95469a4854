# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice
clause: "4.9"
title: {ko: 거더의 볼트이음 검토, en: Bolted splice of a girder}
apply:
  splice:
    clause: steel.girder_splice
    with:
      structure: '"bridge"'
      girder_factors.phi_f: factors.phi_f
      girder_factors.phi_v: factors.phi_v
      girder_factors.phi_c: factors.phi_c
      element_tension.phi_y: factors.phi_y
      element_tension.phi_u: factors.phi_u
      element_shear.phi_vy: factors.phi_v
      element_shear.phi_vu: connection_element.phi_shear_rupture
      block_shear.phi_bs: factors.phi_bs
      hole_bearing_one.phi_bb: factors.phi_bb
      bolt_strength.phi: factors.phi_s
quantities:
  b_f_top: splice.b_f_top
  t_f_top: splice.t_f_top
  D: splice.D
  t_w: splice.t_w
  b_f_bot: splice.b_f_bot
  t_f_bot: splice.t_f_bot
  b_s: splice.b_s
  M_LL: splice.M_LL
  P_u_top: splice.P_u_top
  P_u_bot: splice.P_u_bot
  P_s_top: splice.P_s_top
  P_s_bot: splice.P_s_bot
includes: [splice, girder_thickness, bridge_limit_states]
check:
  needs:
    - splice.P_u_top
    - splice.P_u_bot
    - splice.girder_splice_shear.V_uw
  results: [splice]
  job: {grade: SM490, b_f_top: 400 mm, t_f_top: 22 mm, D: 1800 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 28 mm,
        b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, n: 8, spans: continuous, M_D1: 500 kN*m, M_D2: 200 kN*m,
        M_LL: 2800 kN*m, M_LL_reverse: -1900 kN*m, V_u: 900 kN, M_D1_service: 400 kN*m, M_D2_service: 150 kN*m,
        M_LL_service: 2000 kN*m, M_LL_service_reverse: -1400 kN*m, V_service: 680 kN, M_construction: 900 kN*m,
        V_construction: 350 kN, bolt: M22, bolt_grade: F10T, surface: blasted, pitch: 75 mm, end_distance: 40 mm,
        splice_gap: 10 mm, b_outer_top: 400 mm, t_outer_top: 14 mm, b_inner_top: 165 mm, t_inner_top: 16 mm,
        lines_top: 4, rows_top: 4, gauge_top: 80 mm, centre_gauge_top: 150 mm, b_outer_bot: 500 mm,
        t_outer_bot: 16 mm, b_inner_bot: 210 mm, t_inner_bot: 19 mm, lines_bot: 4, rows_bot: 5, gauge_bot: 110 mm,
        centre_gauge_bot: 180 mm, h_web_plate: 1680 mm, t_web_plate: 12 mm, web_rows: 17, web_columns: 3,
        web_pitch: 100 mm, web_gauge: 75 mm}
examples:
  - source: nominal strengths from the examples of kssc-2014, with the factors of 4.1.4.2
    given: {grade: SM490, b_f_top: 400 mm, t_f_top: 22 mm, D: 1800 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 28 mm,
            b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, n: 8, A_rt: 9000 mm^2, c_rt: 70 mm, spans: continuous,
            M_D1: 500 kN*m, M_D2: 200 kN*m, M_LL: 2800 kN*m, M_LL_reverse: -1900 kN*m, V_u: 900 kN,
            M_D1_service: 400 kN*m, M_D2_service: 150 kN*m, M_LL_service: 2000 kN*m, M_LL_service_reverse: -1400 kN*m,
            V_service: 680 kN, M_construction: 900 kN*m, V_construction: 350 kN, bolt: M22, bolt_grade: F10T,
            surface: blasted, pitch: 75 mm, end_distance: 40 mm, b_outer_top: 400 mm, t_outer_top: 14 mm,
            b_inner_top: 165 mm, t_inner_top: 16 mm, lines_top: 4, rows_top: 4, gauge_top: 80 mm,
            centre_gauge_top: 150 mm, b_outer_bot: 500 mm, t_outer_bot: 16 mm, b_inner_bot: 210 mm, t_inner_bot: 19 mm,
            lines_bot: 4, rows_bot: 5, gauge_bot: 110 mm, centre_gauge_bot: 180 mm, h_web_plate: 1680 mm,
            t_web_plate: 12 mm, web_rows: 17, web_columns: 3, web_pitch: 100 mm, web_gauge: 75 mm, splice_gap: 10 mm}
    cases:
      - {expect: {P_u_top: 2079 kN, V_uw: 1161.4 kN, verdict: pass}}
      - {given: {rows_top: 2}, expect: {"girder_flange_splice.bolt_shear[top]": 1.0996, verdict: fail}}
