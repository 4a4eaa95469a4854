# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_connectors
clause: "4.6"
title: {ko: 거더의 전단연결재 검토, en: Shear connectors of a girder}
apply:
  span:
    clause: steel.girder_connectors
    with:
      structure: '"bridge"'
      girder_factors.phi_sc: factors.phi_sc
quantities:
  b_f_top: span.b_f_top
  t_f_top: span.t_f_top
  D: span.D
  t_w: span.t_w
  b_f_bot: span.b_f_bot
  t_f_bot: span.t_f_bot
  b_s: span.b_s
includes: [span, bridge_limit_states]
check:
  needs:
    - span.girder_studs.p_max
    - span.girder_stud_strength.n_end
  results: [span]
  job: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, grade: SM520,
        b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, f_ck: 30 MPa, E_c: 27500 MPa, spans: simple, alignment: straight,
        stud_diameter: 22 mm, F_u_stud: 400 MPa, connector_height: 150 mm, per_row: 3, stud_gauge: 130 mm,
        connector_pitch: 200 mm, connectors_to_end: 240, V_f: 220 kN}
examples:
  - source: nominal strengths from the examples of kssc-2014, with the factors of 4.1.4.2
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, F_y_top: 355 MPa,
            F_yw: 315 MPa, F_y_bot: 450 MPa, b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, f_ck: 30 MPa, E_c: 27500 MPa,
            spans: simple, alignment: straight, stud_diameter: 22 mm, F_u_stud: 400 MPa, connector_height: 150 mm,
            per_row: 3, stud_gauge: 130 mm, connector_pitch: 200 mm, V_f: 220 kN}
    cases:
      - {given: {connectors_to_end: 180}, expect: {n_end: 157.71, verdict: pass}}
      - {given: {connectors_to_end: 155}, expect: {verdict: fail}}
      - {given: {connectors_to_end: 155, limit_state: extreme-event}, expect: {n_end: 134.06, verdict: pass}}
