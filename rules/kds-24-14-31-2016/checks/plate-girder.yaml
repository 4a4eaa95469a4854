# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: plate_girder
clause: "4.6"
title: {ko: 플레이트거더 검토, en: Plate girder}
apply:
  span:
    clause: steel.plate_girder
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
includes: [span, girder_thickness, bridge_limit_states]
check:
  needs:
    - {use: span.girder_moments.M_LL, when: span.bent and span.other_demands}
  results: [span]
  job: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, grade: SM520,
        b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, f_ck: 30 MPa, n: 8, spans: simple, alignment: straight,
        M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m, V_u: 900 kN, M_D1_service: 2000 kN*m,
        M_D2_service: 650 kN*m, M_LL_service: 3250 kN*m, M_construction: 2700 kN*m, V_construction: 300 kN, L_b: 5 m}
examples:
  - source: computed from the text
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, grade: SM520,
            b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, f_ck: 30 MPa, n: 8, spans: simple, alignment: straight,
            M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m}
    cases:
      - {given: {V_u: 1580 kN}, expect: {phi_V_n: 1600.7 kN, ratio: 0.98706, verdict: pass}}
      - {given: {V_u: 1620 kN}, expect: {verdict: fail}}
  - source: computed from the text
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, grade: SM520}
    cases:
      - {given: {V_u: 900 kN}, expect: {verdict: pass}}
