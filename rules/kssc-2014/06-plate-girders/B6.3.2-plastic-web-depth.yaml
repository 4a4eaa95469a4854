# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_plastic_web_depth
clause: B6.3.2
title: {ko: 소성모멘트 상태에서 압축을 받는 웨브의 높이, en: Depth of the web in compression at the plastic moment}
quantities:
  D: girder.D
  bare: girder_stresses.bare
  P_w: girder_plastic_moment.P_w
  P_c:
    name: {ko: 압축플랜지의 소성력, en: Plastic force of the compression flange}
    unit: kN
    value: girder_stresses.F_yc*girder_stresses.b_fc*girder_stresses.t_fc
  P_t:
    name: {ko: 인장플랜지의 소성력, en: Plastic force of the tension flange}
    unit: kN
    value: girder_stresses.F_yt*girder_stresses.b_ft*girder_stresses.t_ft
  P_rs:
    name: {ko: 종방향 철근의 소성력, en: Plastic force of the bars}
    unit: kN
    min: 0
    value: girder_plastic_moment.P_rt + girder_plastic_moment.P_rb
    erratum:
      ko: 원문은 F_yrs를 종방향보강재의 항복강도라 하나, A_rs와 짝을 이루는 바닥판 철근의 것이다.
      en: The text gives F_yrs to a longitudinal stiffener; it pairs with A_rs and belongs to the deck bars.
  balanced:
    name: {ko: 비합성단면의 소성중립축이 웨브 안에 있다, en: The axis of the bare steel is in the web}
    type: flag
    eq: B6.3.2-3
    value: P_w >= abs(P_c - P_t)
  D_cp:
    name: {ko: 소성모멘트에서 웨브의 압축 측 높이, en: Depth of the web in compression at the plastic moment}
    unit: mm
    min: 0
    cases:
      - {when: bare and balanced, eq: B6.3.2-4, value: D/(2*P_w)*(P_t + P_w - P_c), overrides: true}
      - {when: bare, value: D, overrides: true, jump: 100%}
      - when: girder_stresses.top_compressed and girder_plastic_moment.axis == "I"
        eq: B6.3.2-1
        value: D/2*((P_t - P_c - girder_plastic_moment.P_s - P_rs)/P_w + 1)
        overrides: true
      - {when: girder_stresses.top_compressed, value: 0, overrides: true, jump: 100%}
      - {when: girder_plastic_moment.axis == "I", eq: B6.3.2-2, value: D/(2*P_w)*(P_t + P_w + P_rs - P_c)}
      - {value: D}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.F_y_top: 315 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 380 MPa, girder.A_rt: 5000 mm^2,
      girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, F_yr: 400 MPa, f_ck: 30 MPa,
      girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
    cases:
      - {given: {girder.b_s: 1000 mm}, expect: {D_cp: 177.062 mm}}
      - {expect: {D_cp: 0 mm}}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m}
        expect: {D_cp: 807.243 mm}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          girder.A_rt: 28000 mm^2}
        expect: {D_cp: 1600 mm}
      - {given: {girder.composite: false}, expect: {D_cp: 1094.57 mm}}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          girder.composite: false}
        expect: {D_cp: 505.433 mm}
      - {given: {girder.composite: false, girder.t_f_bot: 55 mm}, expect: {D_cp: 1572.43 mm}}
      - {given: {girder.composite: false, girder.t_f_bot: 58 mm}, expect: {D_cp: 1600 mm}}
      - given: {girder.composite: false, girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m,
          girder_moments.M_LL: -3000 kN*m, girder.t_f_bot: 58 mm}
        expect: {D_cp: 1600 mm}
