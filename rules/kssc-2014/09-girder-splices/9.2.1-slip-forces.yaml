# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice_slip
clause: 9.2.1(3)
title: {ko: 미끄럼 검토를 위한 이음의 응력과 힘, en: Stresses and forces of a splice for slip}
apply:
  web_bolt:
    clause: girder_web_bolts
    name: {ko: 웨브 볼트, en: web bolt}
    with: {V: V/cos(girder_splice_shear.web_slope), M_w: girder_splice_stresses.M_w, H_w: girder_splice_stresses.H_w}
quantities:
  V: {name: {ko: 이음점의 수직전단력, en: Vertical shear at the splice}, unit: kN, signed: true}
  R_h: hybrid_factor.R_h
  F_s_top:
    name: {ko: 미끄럼에 대한 상부플랜지의 설계응력, en: Design stress of the top flange for slip}
    printed: F_s
    unit: MPa
    min: 0
    eq: 9.2.1-7
    value: abs(girder_splice_stresses.f_top)/R_h
  F_s_bot:
    name: {ko: 미끄럼에 대한 하부플랜지의 설계응력, en: Design stress of the bottom flange for slip}
    printed: F_s
    unit: MPa
    min: 0
    value: abs(girder_splice_stresses.f_bot)/R_h
  r_s: web_bolt.r_max
examples:
  - source: computed from the text
    given:
      {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
       girder.t_f_bot: 28 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
       girder.A_rt: 9000 mm^2, girder.c_rt: 70 mm, girder_moments.M_D1: 500 kN*m, girder_moments.M_D2: 200 kN*m,
       girder_web_splice.web_rows: 17, girder_web_splice.web_columns: 3, girder_web_splice.web_pitch: 100 mm,
       girder_web_splice.web_gauge: 75 mm, girder_web_splice.splice_gap: 10 mm, end_distance: 40 mm, grade: SM490,
       V: 680 kN}
    cases:
      - {given: {girder_moments.M_LL: 2000 kN*m}, expect: {F_s_top: 30.386 MPa, F_s_bot: 66.792 MPa, r_s: 40.795 kN}}
      - given: {girder_moments.M_LL: -1900 kN*m, hybrid_factor.R_h: 0.95, girder_splice_shear.web_slope: 20 deg}
        expect: {F_s_top: 18.383 MPa, F_s_bot: 31.932 MPa, r_s: 25.652 kN}
