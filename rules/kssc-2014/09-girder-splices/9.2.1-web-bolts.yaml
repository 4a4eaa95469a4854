# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_web_bolts
clause: 9.2.1(2)
title: {ko: 웨브 이음의 볼트력과 이음판 응력, en: Bolt force and plate stress in a web splice}
quantities:
  V: {name: {ko: 웨브 면내의 전단력, en: Shear in the plane of the web}, unit: kN, signed: true}
  M_w: {name: {ko: 웨브가 분담하는 휨모멘트, en: Moment that the web carries}, unit: kN*m, min: 0}
  H_w: {name: {ko: 웨브가 분담하는 수평력, en: Horizontal force that the web carries}, unit: kN, min: 0}
  N_b: girder_web_splice.N_b
  I_p: girder_web_splice.I_p
  M:
    name: {ko: 편심을 포함한 휨모멘트, en: Moment with that of the eccentric shear}
    unit: kN*m
    min: 0
    value: M_w + abs(V)*girder_web_splice.e
  r_max:
    name: {ko: 모서리 볼트의 힘, en: Force on the corner bolt}
    unit: kN
    min: 0
    value: >-
      sqrt((H_w/N_b + M*girder_web_splice.group_depth/(2*I_p))**2
      + (abs(V)/N_b + M*girder_web_splice.group_width/(2*I_p))**2)
    reading: {ko: 최대 볼트력은 탄성해석으로 구하였다., en: The largest bolt force is found by the elastic method.}
  f_plate:
    name: {ko: 웨브 이음판의 휨응력, en: Flexural stress in the web splice plates}
    unit: MPa
    min: 0
    value: (6*M/girder_web_splice.h_web_plate + H_w)/girder_web_splice.A_g
examples:
  - source: computed from the text, bolt by bolt
    given:
      {girder_web_splice.h_web_plate: 1680 mm, girder_web_splice.t_web_plate: 12 mm, girder_web_splice.web_rows: 17,
       girder_web_splice.web_columns: 3, girder_web_splice.web_pitch: 100 mm, girder_web_splice.web_gauge: 75 mm,
       girder_web_splice.splice_gap: 10 mm, end_distance: 40 mm}
    cases:
      - {given: {V: 1200 kN, M_w: 900 kN*m, H_w: 2000 kN}, expect: {M: 1044 kN*m, r_max: 110.5 kN, f_plate: 142.08 MPa}}
      - {given: {V: -1200 kN, M_w: 0 kN*m, H_w: 0 kN}, expect: {M: 144 kN*m, r_max: 26.099 kN, f_plate: 12.755 MPa}}
