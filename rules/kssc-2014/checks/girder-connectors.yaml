# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_connectors
title: {ko: 교량 거더의 전단연결재 검토, en: Shear connectors of a bridge girder}
quantities:
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  D: girder.D
  t_w: girder.t_w
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
  b_s: girder.b_s
includes: [girder_studs]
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
