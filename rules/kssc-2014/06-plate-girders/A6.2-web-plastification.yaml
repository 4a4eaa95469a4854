# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_web_plastification
clause: A6.2
title: {ko: 웨브 소성계수, en: Web plastification factors}
quantities:
  t_w: girder.t_w
  F_yc: girder_stresses.F_yc
  D_c: girder_stresses.D_c
  D_cp: girder_plastic_moment.D_cp
  M_p: girder_plastic_moment.M_p
  M_y: girder_yield_moment.M_y
  M_yc: girder_yield_moment.M_yc
  M_yt: girder_yield_moment.M_yt
  R_h: hybrid_factor.R_h
  lambda_w:
    name: {ko: 탄성모멘트 기준 웨브 세장비, en: Elastic slenderness of the web}
    clause: A6.2.2
    eq: A6.2.2-2
    min: 0
    value: 2*D_c/t_w
  lambda_rw_Dcp:
    name: {ko: 조밀 한계의 상한에 쓰는 비조밀 한계, en: Noncompact limit that caps the compact one}
    clause: A6.2.1
    eq: A6.2.1-3
    printed: lambda_rw
    value: lambda_rw
  lambda_rw:
    name: {ko: 비조밀 웨브의 세장비 한계, en: Limit for a noncompact web}
    clause: A6.2.2
    eq: A6.2.2-3
    value: load_shedding.lambda_rw
  lambda_pw_Dcp:
    name: {ko: D_cp 기준 조밀 웨브의 세장비 한계, en: Limit for a compact web in terms of D_cp}
    clause: A6.2.1
    eq: A6.2.1-2
    min: 0
    value: sqrt(E/F_yc)/(0.54*M_p/(R_h*M_y) - 0.09)**2
    at_most: lambda_rw_Dcp*D_cp/D_c
    guards:
      - require: D_c > 0
        else: out-of-scope
        why: {ko: 탄성상태에서 압축을 받는 웨브가 없다, en: No part of the elastic web is in compression}
  lambda_pw_Dc:
    name: {ko: D_c 기준 조밀 웨브의 세장비 한계, en: Limit for a compact web in terms of D_c}
    clause: A6.2.2
    eq: A6.2.2-6
    when: D_cp > 0
    value: lambda_pw_Dcp*D_c/D_cp # the printed cap of λ_rw follows from that of eq. A6.2.1-2
    erratum:
      ko: 원문에서 곱처럼 보이는 (D_c)와 (D_cp)는 λ_pw의 첨자이다.
      en: 'The (D_c) and (D_cp) set like factors are subscripts of λ_pw.'
  compact_web:
    name: {ko: 조밀 웨브, en: The web is compact}
    type: flag
    clause: A6.2.1
    eq: A6.2.1-1
    value: 2*D_cp/t_w <= lambda_pw_Dcp
  noncompact_web:
    name: {ko: 비조밀 웨브, en: The web is noncompact}
    type: flag
    clause: A6.2.2
    eq: A6.2.2-1
    value: not compact_web and lambda_w < lambda_rw
  web_share:
    name: {ko: 조밀 한계와 비조밀 한계 사이의 위치, en: Position between the compact and noncompact limits}
    min: 0
    when: noncompact_web
    value: (lambda_w - lambda_pw_Dc)/(lambda_rw - lambda_pw_Dc)
  R_pc:
    name: {ko: 압축플랜지에 대한 웨브 소성계수, en: Web plastification factor for the compression flange}
    cases:
      - {when: compact_web, eq: A6.2.1-4, value: M_p/M_yc}
      - {eq: A6.2.2-4, value: (1 - (1 - R_h*M_yc/M_p)*web_share)*M_p/M_yc, at_most: M_p/M_yc}
    guards:
      - require: compact_web or noncompact_web
        else: out-of-scope
        why: {ko: 세장한 웨브에는 6.3.1.8을 적용한다., en: A slender web is designed to 6.3.1.8.}
  R_pt:
    name: {ko: 인장플랜지에 대한 웨브 소성계수, en: Web plastification factor for the tension flange}
    cases:
      - {when: compact_web, eq: A6.2.1-5, value: M_p/M_yt}
      - {eq: A6.2.2-5, value: (1 - (1 - R_h*M_yt/M_p)*web_share)*M_p/M_yt, at_most: M_p/M_yt}
    guards:
      - require: compact_web or noncompact_web
        else: out-of-scope
        why: {ko: 세장한 웨브에는 6.3.1.8을 적용한다., en: A slender web is designed to 6.3.1.8.}
examples:
  - source: computed from the text, for a noncomposite hybrid girder
    given: {girder.b_f_top: 420 mm, girder.t_f_top: 20 mm, girder.D: 1200 mm, girder.t_w: 12 mm, girder.b_f_bot: 450 mm,
            girder.t_f_bot: 28 mm, girder.F_y_top: 380 MPa, girder.F_yw: 315 MPa, girder.F_y_bot: 355 MPa,
            girder.composite: false, girder_moments.M_D1: 1000 kN*m, girder_moments.M_D2: 300 kN*m,
            girder_moments.M_LL: 900 kN*m}
    cases:
      - expect: {lambda_w: 112.3, lambda_rw: 132.39, lambda_pw_Dcp: 79.903, lambda_pw_Dc: 69.971, compact_web: false,
                 R_pc: 1.0426, R_pt: 0.9862}
      - {given: {girder.t_w: 18.2 mm}, expect: {compact_web: true, R_pc: 1.1589, R_pt: 1.0329}}
      - {given: {girder.t_w: 18 mm}, expect: {compact_web: false, R_pc: 1.1567, R_pt: 1.0311}}
      - {given: {girder.t_w: 10.3 mm}, expect: {compact_web: false, R_pc: 0.99272, R_pt: 0.96995}}
      - {given: {girder.t_w: 10.1 mm}, expect: {R_pc: out-of-scope, R_pt: out-of-scope}}
  - source: computed from the text, for a composite girder over a pier
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 28 mm, girder.D: 1400 mm, girder.t_w: 16 mm, girder.b_f_bot: 550 mm,
            girder.t_f_bot: 36 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.b_s: 2500 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, girder.A_rt: 4100 mm^2,
            girder.A_rb: 2050 mm^2, girder.c_rt: 60 mm, girder.c_rb: 180 mm, F_yr: 400 MPa,
            girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -700 kN*m, girder_moments.M_LL: -3000 kN*m}
    cases:
      - expect: {lambda_w: 88.373, lambda_rw: 136.97, lambda_pw_Dcp: 82.257, lambda_pw_Dc: 84.093, compact_web: false,
                 R_pc: 1.1064, R_pt: 1.154}
  - source: computed from the text, where the caps govern
    cases:
      - given: {girder_stresses.F_yc: 355 MPa, girder.t_w: 12 mm, R_h: 1, M_p: 5500 kN*m, M_yc: 6000 kN*m,
                M_yt: 5000 kN*m, M_y: 5000 kN*m, D_c: 600 mm, D_cp: 300 mm}
        expect: {lambda_pw_Dcp: 68.487, lambda_pw_Dc: 136.97, R_pc: 0.91667, R_pt: 1.1}
      - given: {girder_stresses.F_yc: 355 MPa, girder.t_w: 12 mm, R_h: 1, M_p: 5500 kN*m, M_yc: 6000 kN*m,
                M_yt: 5000 kN*m, M_y: 5000 kN*m, D_c: 700 mm, D_cp: 700 mm}
        expect: {R_pc: 0.91667}
      - given: {girder_stresses.F_yc: 355 MPa, girder.t_w: 12 mm, R_h: 1, M_p: 5500 kN*m, M_yc: 5000 kN*m,
                M_yt: 6000 kN*m, M_y: 5000 kN*m, D_c: 700 mm, D_cp: 700 mm}
        expect: {R_pt: 0.91667}
