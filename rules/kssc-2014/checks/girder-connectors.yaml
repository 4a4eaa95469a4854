# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_connectors
title: {ko: 교량 거더의 전단연결재 검토, en: Shear connectors of a bridge girder}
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
  b_s: girder.b_s
includes: [bridge_steel, girder_studs, fatigue_resistance.redundancy]
check:
  needs: [girder_studs.p_max, girder_stud_strength.n_end]
  results:
    - girder_stud_fatigue.Z_r
    - girder_studs.V_sr
    - girder_studs.p_max
    - girder_stud_strength.Q_r
    - girder_stud_strength.n_end
    - {use: girder_stud_strength.n_pier, when: girder_stud_strength.to_pier}
  job:
    {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, grade: SM520,
     b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, f_ck: 30 MPa, E_c: 27500 MPa, spans: simple, alignment: straight,
     stud_diameter: 22 mm, F_u_stud: 400 MPa, connector_height: 150 mm, per_row: 3, stud_gauge: 130 mm,
     connector_pitch: 200 mm, connectors_to_end: 240, V_f: 220 kN}
examples:
  - source: computed from the text, with the factor of KDS 24 14 31
    tolerance: 0.0001
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, F_y_top: 355 MPa,
            F_yw: 315 MPa, F_y_bot: 450 MPa, b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, f_ck: 30 MPa, E_c: 27500 MPa,
            spans: simple, alignment: straight, stud_diameter: 22 mm, F_u_stud: 400 MPa, connector_height: 150 mm,
            per_row: 3, stud_gauge: 130 mm, connector_pitch: 200 mm, connectors_to_end: 180, V_f: 220 kN}
    cases:
      - {expect: {verdict: pass, ratio: 0.930511, p_max: 214.936 mm, n_end: 157.714}}
      - {given: {connector_pitch: 250 mm}, expect: {verdict: fail, ratio: 1.16314}}
      - {given: {connector_pitch: 250 mm, N: 2000000}, expect: {verdict: pass, Z_r: 25.2259 kN}}
      - {given: {connector_pitch: 250 mm, N: 2000000, fracture_critical: true}, expect: {verdict: fail, ratio: 1.16314}}
      - {given: {grade: SS490}, expect: {verdict: fail}}
      - {given: {grade: SS400}, expect: {verdict: fail}}
      - {given: {grade: SS400, rolled_girder: true}, expect: {verdict: pass}}
      - {given: {connectors_to_end: 155}, expect: {verdict: fail}}
      - {given: {F_u_stud: 390 MPa}, expect: {verdict: fail}}
      - {given: {spans: continuous}, expect: {verdict: incomplete}}
      - {given: {spans: continuous, connectors_to_pier: 240}, expect: {verdict: fail, n_pier: 241.209}}
      - {given: {spans: continuous, composite_over_pier: false}, expect: {verdict: incomplete}}
      - given: {spans: continuous, composite_over_pier: false, A_s_pier: 6000 mm^2, f_sr: 30 MPa, connectors_added: 19}
        expect: {verdict: fail}
