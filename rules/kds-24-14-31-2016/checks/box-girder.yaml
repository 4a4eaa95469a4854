# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_girder
clause: "4.7"
title: {ko: 박스거더 검토, en: Box girder}
apply:
  span:
    clause: steel.box_girder
    with:
      structure: '"bridge"'
      girder_factors.phi_f: factors.phi_f
      girder_factors.phi_v: factors.phi_v
      girder_factors.phi_c: factors.phi_c
      girder_factors.phi_sc: factors.phi_sc
      girder_factors.phi_b: factors.phi_b
      girder_factors.phi_w: factors.phi_w
quantities:
  b_f_top: span.b_f_top
  t_f_top: span.t_f_top
  D: span.D
  t_w: span.t_w
  b_f_bot: span.b_f_bot
  t_f_bot: span.t_f_bot
  b_s: span.b_s
  effective_span: span.effective_span
  V_u: span.V_u
  T_u: span.T_u
  loaded: span.loaded
includes: [span, girder_thickness, bridge_limit_states]
check:
  needs:
    - {use: span.girder_moments.M_LL, when: span.girder_moments.bent}
  results: [span]
  job: {box_type: tub, boxes: 1, b_f_top: 500 mm, t_f_top: 28 mm, D: 2000 mm, t_w: 16 mm, web_slope: 0.25,
        w_bot: 2000 mm, b_f_bot: 2100 mm, t_f_bot: 20 mm, grade: SM520, b_s: 6000 mm, t_s: 250 mm, haunch: 50 mm,
        f_ck: 30 MPa, n: 8, spans: simple, span: 50 m, alignment: straight, M_D1: 12000 kN*m, M_D2: 4000 kN*m,
        M_LL: 14000 kN*m, V_u: 1500 kN, T_u: 1200 kN*m, M_construction: 13000 kN*m, T_construction: 300 kN*m,
        L_b_construction: 5 m, M_D1_service: 9600 kN*m, M_D2_service: 3000 kN*m, M_LL_service: 10000 kN*m}
examples:
  - source: computed from the text
    given: {box_type: tub, boxes: 1, b_f_top: 500 mm, t_f_top: 28 mm, D: 2000 mm, t_w: 16 mm, web_slope: 0.25,
            w_bot: 2000 mm, b_f_bot: 2100 mm, t_f_bot: 20 mm, grade: SM520, b_s: 6000 mm, t_s: 250 mm, haunch: 50 mm,
            f_ck: 30 MPa, n: 8, spans: simple, span: 50 m, alignment: straight, M_D1: 12000 kN*m, M_D2: 4000 kN*m,
            M_LL: 14000 kN*m, T_u: 0 kN*m}
    cases:
      - {given: {V_u: 3600 kN}, expect: {V_ui: 1855.4 kN, phi_V_n: 1911.5 kN, verdict: pass}}
      - {given: {V_u: 3800 kN}, expect: {verdict: fail}}
