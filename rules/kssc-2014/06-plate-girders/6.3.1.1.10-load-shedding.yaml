# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: load_shedding
clause: 6.3.1.1.10(2)
title: {ko: 웨브의 국부좌굴에 따른 플랜지 응력감소계수, en: Web load-shedding factor}
quantities:
  D: girder.D
  t_w: girder.t_w
  D_c: girder_stresses.D_c
  F_yc: girder_stresses.F_yc
  b_fc: girder_stresses.b_fc
  t_fc: girder_stresses.t_fc
  constructing: {name: {ko: 시공성 검토 여부, en: Constructibility is being checked}, type: flag, value: false}
  lambda_rw: {name: {ko: 비조밀 웨브의 세장비 한계, en: Limit for a noncompact web}, eq: 6.3.1.1.10-6, value: 5.7*sqrt(E/F_yc)}
  stiffened_enough:
    name: {ko: 수평보강재가 웨브의 휨좌굴을 막는다, en: The longitudinal stiffener prevents bend-buckling}
    type: flag
    eq: 6.3.1.1.10-3
    value: girder.long_stiffened and D/t_w <= 0.95*sqrt(E*web_bend_buckling.k/F_yc)
  stocky:
    name: {ko: 웨브가 세장하지 않다, en: The web is not slender}
    type: flag
    eq: 6.3.1.1.10-4
    value: 2*D_c/t_w <= lambda_rw
  f_DC1:
    name: {ko: 합성 전 영구하중에 의한 압축플랜지 응력, en: Stress in the compression flange before composite action}
    unit: MPa
    min: 0
    value: abs(girder_stresses.M_steel)*(girder.d - girder_properties.y_NC)/girder_properties.I_NC
    at_most: F_yc
  a_wc:
    name: {ko: 압축 웨브 면적의 2배와 압축플랜지 면적의 비, en: Twice the compressed web over the compression flange}
    min: 0
    cases:
      - when: girder_stresses.positive_composite and girder.long_stiffened
        eq: 6.3.1.1.10-8
        value: 2*D_c*t_w/(b_fc*t_fc + girder.b_s*girder.t_s*(1 - f_DC1/F_yc)/(3*girder.n))
        erratum: {ko: 원문의 /3n은 3n 전체로 나누는 것이다., en: The printed /3n divides by the whole of 3n.}
      - {eq: 6.3.1.1.10-7, value: 2*D_c*t_w/(b_fc*t_fc)}
  R_b:
    name: {ko: 웨브의 국부좌굴에 따른 플랜지 응력감소계수, en: Web load-shedding factor}
    max: 1
    cases:
      - when: constructing or (girder_stresses.positive_composite and D/t_w <= 150) or stocky or stiffened_enough
        value: 1.0
      - eq: 6.3.1.1.10-5
        value: 1 - a_wc/(1200 + 300*a_wc)*(2*D_c/t_w - lambda_rw)
        jump: 30%
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 2400 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm,
      girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m}
    cases:
      - {expect: {lambda_rw: 136.974, a_wc: 2.32691, R_b: 0.949606}}
      - {given: {constructing: true}, expect: {R_b: 1}}
      - {given: {girder.t_w: 18 mm}, expect: {R_b: 0.998768}}
      - {given: {girder.t_w: 19 mm}, expect: {R_b: 1}}
      - {given: {girder.t_w: 9 mm, girder.stiffener_level: 1700 mm}, expect: {a_wc: 1.50855, R_b: 0.870022}}
      - {given: {girder.t_w: 13.2 mm, girder.stiffener_level: 1700 mm}, expect: {R_b: 0.938424}}
      - {given: {girder.t_w: 13.6 mm, girder.stiffener_level: 1700 mm}, expect: {R_b: 1}}
  - source: computed from the text; positive bending
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 2400 mm, girder.t_w: 14 mm, girder.b_f_bot: 800 mm,
      girder.t_f_bot: 60 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder_moments.M_D1: 7000 kN*m, girder_moments.M_D2: 300 kN*m, girder_moments.M_LL: 1000 kN*m}
    cases:
      - {given: {girder.t_w: 16 mm}, expect: {R_b: 1}}
      - {given: {girder.t_w: 15.6 mm}, expect: {a_wc: 5.90736, R_b: 0.847678}}
      - given: {girder.t_w: 9 mm, girder.stiffener_level: 900 mm}
        expect: {f_DC1: 194.916 MPa, a_wc: 1.55073, R_b: 0.761634}
      - given: {girder.t_w: 9 mm, girder.stiffener_level: 900 mm, girder_moments.M_D1: 16000 kN*m}
        expect: {f_DC1: 355 MPa}
