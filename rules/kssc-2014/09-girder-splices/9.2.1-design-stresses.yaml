# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice_design
clause: 9.2.1(3)
title: {ko: 강도한계상태의 이음 설계응력, en: Design stresses of a splice at the strength limit state}
apply:
  web_bolt:
    clause: girder_web_bolts
    name: {ko: 웨브 볼트, en: web bolt}
    with: {V: girder_splice_shear.V_uw, M_w: M_uw, H_w: H_uw}
quantities:
  phi_f: girder_factors.phi_f
  f_top: girder_splice_stresses.f_top
  f_bot: girder_splice_stresses.f_bot
  F_n_top:
    name: {ko: 압축을 받는 상부플랜지의 공칭휨강도, en: Nominal resistance of the top flange in compression}
    help:
      ko: 비조밀단면에서 α를 1보다 작게 하려는 경우에만 입력한다(6.3.1.7.2, 6.3.1.8).
      en: Give it only to take α below 1 in a noncompact section (6.3.1.7.2, 6.3.1.8).
    unit: MPa
    typical: [200, 450]
  F_n_bot:
    name: {ko: 압축을 받는 하부플랜지의 공칭휨강도, en: Nominal resistance of the bottom flange in compression}
    help: {ko: F_n_top과 같이 필요할 때만 입력한다., en: It is optional like F_n_top.}
    unit: MPa
    typical: [200, 450]
  alpha_top:
    name: {ko: 상부플랜지의 강도비, en: Strength ratio of the top flange}
    cases:
      - {when: given(F_n_top) and f_top < 0, value: F_n_top/girder.F_y_top, at_most: 1.0}
      - {value: 1.0, jump: 100%}
  alpha_bot:
    name: {ko: 하부플랜지의 강도비, en: Strength ratio of the bottom flange}
    cases:
      - {when: given(F_n_bot) and f_bot < 0, value: F_n_bot/girder.F_y_bot, at_most: 1.0}
      - {value: 1.0, jump: 100%}
  top_controls:
    name: {ko: 상부플랜지가 제어플랜지인지 여부, en: The top flange controls}
    type: flag
    value: abs(f_top)/(alpha_top*girder.F_y_top) > abs(f_bot)/(alpha_bot*girder.F_y_bot)
    reading:
      ko: 제어플랜지의 정의가 없어, αF_yf에 대한 응력의 비가 큰 플랜지로 보았다.
      en: The controlling flange is not defined. It is taken as the one whose stress is the larger part of αF_yf.
  f_cf: {name: {ko: 제어플랜지의 응력, en: Stress in the controlling flange}, unit: MPa, signed: true}
  alpha: {name: {ko: 제어플랜지의 강도비, en: Strength ratio of the controlling flange}}
  F_yf: {name: {ko: 제어플랜지의 항복강도, en: Yield strength of the controlling flange}, unit: MPa}
  f_ncf: {name: {ko: 비제어플랜지의 응력, en: Stress in the other flange}, unit: MPa, signed: true}
  alpha_ncf: {name: {ko: 비제어플랜지의 강도비, en: Strength ratio of the other flange}}
  F_y_ncf: {name: {ko: 비제어플랜지의 항복강도, en: Yield strength of the other flange}, unit: MPa}
  R_h:
    name: {ko: 이음의 하이브리드 응력감소계수, en: Hybrid factor for the splice}
    erratum: {ko: 없는 조항 6.3.1.4.3은 6.3.1.1.10(1)로 읽었다., en: 'There is no 6.3.1.4.3; 6.3.1.1.10(1) is meant.'}
    reading:
      ko: 웨브의 항복강도와 비교하는 설계응력은 R_h = 1로 구한 F_cf이다. 이 완화는 식 9.2.1-3에만 쓴다.
      en: The design stress compared with the web's yield strength is F_cf at R_h = 1. The relief is for 9.2.1-3 only.
    cases:
      - when: max((abs(f_cf) + alpha*phi_f*F_yf)/2, 0.75*alpha*phi_f*F_yf) <= girder.F_yw
        value: 1.0
      - {value: hybrid_factor.R_h, jump: 20%}
  F_cf:
    name: {ko: 제어플랜지의 설계응력, en: Design stress of the controlling flange}
    unit: MPa
    eq: 9.2.1-3
    value: (abs(f_cf/R_h) + alpha*phi_f*F_yf)/2
    at_least: 0.75*alpha*phi_f*F_yf
    erratum:
      ko: 원문에 빠진 절댓값을 식 9.2.1-5와 같이 넣었다. 없으면 압축플랜지의 설계응력이 작아진다.
      en: The absolute value, as in 9.2.1-5, is missing in print; without it a compressed flange gets too little.
  R_cf:
    name: {ko: 제어플랜지의 응력에 대한 설계응력의 비, en: Design stress over stress in the controlling flange}
    cases:
      - {when: f_cf == 0, value: 1}
      - {value: abs(F_cf/f_cf)}
  F_ncf:
    name: {ko: 비제어플랜지의 설계응력, en: Design stress of the other flange}
    unit: MPa
    eq: 9.2.1-5
    value: R_cf*abs(f_ncf/hybrid_factor.R_h)
    at_least: 0.75*alpha_ncf*phi_f*F_y_ncf
    erratum:
      ko: 하한의 F_yt는 검토하는 플랜지의 항복강도로 읽었다. 이 플랜지는 압축을 받을 수도 있다.
      en: F_yt in the floor is read as the yield strength of this flange, which may be in compression.
  F_top: {name: {ko: 상부플랜지 설계응력의 크기, en: Size of the design stress of the top flange}, unit: MPa}
  F_bot: {name: {ko: 하부플랜지 설계응력의 크기, en: Size of the design stress of the bottom flange}, unit: MPa}
  F_top_signed:
    name: {ko: 상부플랜지의 설계응력(인장 +), en: 'Design stress of the top flange, tension positive'}
    unit: MPa
    signed: true
    cases:
      - {when: f_top >= 0, value: F_top}
      - {when: f_top < 0, value: -F_top, jump: 200%}
  F_bot_signed:
    name: {ko: 하부플랜지의 설계응력(인장 +), en: 'Design stress of the bottom flange, tension positive'}
    unit: MPa
    signed: true
    cases:
      - {when: f_bot >= 0, value: F_bot}
      - {when: f_bot < 0, value: -F_bot, jump: 200%}
  M_uw:
    name: {ko: 웨브 이음의 설계휨모멘트, en: Design moment of the web splice}
    clause: 9.2.1(2)
    unit: kN*m
    min: 0
    value: R_cf*girder_splice_stresses.M_w
    reading:
      ko: 웨브의 분담분도 플랜지의 설계응력과 같은 비 R_cf로 키웠다.
      en: The web's share is raised by R_cf, in step with the design stresses of the flanges.
  H_uw:
    name: {ko: 웨브 이음의 설계수평력, en: Design horizontal force of the web splice}
    clause: 9.2.1(2)
    unit: kN
    min: 0
    value: R_cf*girder_splice_stresses.H_w
  r_u: web_bolt.r_max
  f_plate: web_bolt.f_plate
tables:
  - by: [top_controls]
    gives: [f_cf, alpha, F_yf, f_ncf, alpha_ncf, F_y_ncf]
    jump: 200%
    rows:
      - [true, f_top, alpha_top, girder.F_y_top, f_bot, alpha_bot, girder.F_y_bot]
      - [false, f_bot, alpha_bot, girder.F_y_bot, f_top, alpha_top, girder.F_y_top]
  - by: [top_controls]
    gives: [F_top, F_bot]
    rows:
      - [true, F_cf, F_ncf]
      - [false, F_ncf, F_cf]
requirements:
  elastic:
    name:
      ko: 제어플랜지의 응력이 αφ_fF_yf 이하이다(넘으면 설계응력이 작용응력보다 작아진다)
      en: The controlling flange is within αφ_fF_yf, beyond which its design stress is less than its stress
    kind: scope
    require: abs(f_cf) <= alpha*phi_f*F_yf
examples:
  - source: computed from the text, by the readings above
    given: {girder.F_y_top: 355 MPa, girder.F_y_bot: 355 MPa, girder.F_yw: 355 MPa, hybrid_factor.R_h: 1}
    cases:
      - given: {f_top: -340 MPa, f_bot: 300 MPa}
        expect: {F_top_signed: -347.5 MPa, F_bot_signed: 306.62 MPa, elastic: pass}
      - {given: {f_top: 60 MPa, f_bot: -120 MPa}, expect: {F_top_signed: 266.25 MPa, F_bot_signed: -266.25 MPa}}
      - {given: {f_top: -100 MPa, f_bot: 365 MPa}, expect: {elastic: out-of-scope}}
      - {given: {f_top: 0 MPa, f_bot: 0 MPa}, expect: {R_cf: 1, F_top_signed: 266.25 MPa, F_bot_signed: 266.25 MPa}}
      - given: {f_top: -250 MPa, f_bot: 290 MPa, F_n_top: 280 MPa, F_n_bot: 280 MPa}
        expect: {F_top_signed: -265 MPa, F_bot_signed: 307.4 MPa}
      - given: {f_top: 290 MPa, f_bot: -250 MPa, F_n_top: 280 MPa, F_n_bot: 280 MPa}
        expect: {F_top_signed: 307.4 MPa, F_bot_signed: -265 MPa}
      - {given: {f_top: -285 MPa, f_bot: 100 MPa, F_n_top: 280 MPa}, expect: {elastic: out-of-scope}}
      - given: {f_top: -50 MPa, f_bot: 200 MPa, F_n_top: 300 MPa, phi_f: 0.9}
        expect: {F_top_signed: -202.5 MPa, F_bot_signed: 259.75 MPa}
      - given: {f_top: 200 MPa, f_bot: -50 MPa, F_n_bot: 300 MPa}
        expect: {F_top_signed: 277.5 MPa, F_bot_signed: -225 MPa}
      - given: {f_top: -100 MPa, f_bot: 50 MPa, F_n_top: 300 MPa, phi_f: 0.9}
        expect: {F_top_signed: -202.5 MPa, F_bot_signed: 239.62 MPa}
      - given: {f_top: -300 MPa, f_bot: 50 MPa, F_n_top: 400 MPa}
        expect: {F_top_signed: -327.5 MPa, F_bot_signed: 266.25 MPa}
      - given: {f_top: 50 MPa, f_bot: -300 MPa, F_n_bot: 400 MPa}
        expect: {F_top_signed: 266.25 MPa, F_bot_signed: -327.5 MPa}
      - {given: {f_top: -310 MPa, f_bot: 50 MPa, phi_f: 0.9}, expect: {F_cf: 314.75 MPa, elastic: pass}}
      - {given: {f_top: -325 MPa, f_bot: 50 MPa, phi_f: 0.9}, expect: {elastic: out-of-scope}}
  - source: computed from the text, by the readings above, for a hybrid girder
    given: {girder.F_y_top: 355 MPa, girder.F_y_bot: 450 MPa, girder.F_yw: 355 MPa, hybrid_factor.R_h: 0.95}
    cases:
      - {given: {f_top: -200 MPa, f_bot: 255 MPa}, expect: {F_top_signed: -291.02 MPa, F_bot_signed: 352.5 MPa}}
      - {given: {f_top: -200 MPa, f_bot: 265 MPa}, expect: {F_top_signed: -289.55 MPa, F_bot_signed: 364.47 MPa}}
      - {given: {f_top: -300 MPa, f_bot: 370 MPa}, expect: {F_top_signed: -327.5 MPa, F_bot_signed: 425.18 MPa}}
      - given: {f_top: -100 MPa, f_bot: 220 MPa, girder.F_yw: 330 MPa}
        expect: {F_top_signed: -266.25 MPa, F_bot_signed: 340.79 MPa}
      - given: {f_top: -100 MPa, f_bot: 222 MPa, girder.F_yw: 336.5 MPa}
        expect: {F_top_signed: -266.25 MPa, F_bot_signed: 341.84 MPa}
      - given: {f_top: -100 MPa, f_bot: 222 MPa, girder.F_yw: 345 MPa}
        expect: {F_top_signed: -266.25 MPa, F_bot_signed: 337.5 MPa}
      - given: {f_top: 100 MPa, f_bot: -230 MPa, girder.F_yw: 300 MPa, F_n_bot: 400 MPa, phi_f: 0.9}
        expect: {F_top_signed: 239.62 MPa, F_bot_signed: -295 MPa}
      - given: {f_top: 100 MPa, f_bot: -250 MPa, girder.F_yw: 300 MPa, F_n_bot: 400 MPa, phi_f: 0.9}
        expect: {F_top_signed: 239.62 MPa, F_bot_signed: -311.58 MPa}
  - source: computed from the text, by the readings above
    given:
      {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
       girder.t_f_bot: 28 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
       girder.A_rt: 9000 mm^2, girder.c_rt: 70 mm, girder_moments.M_D1: 500 kN*m, girder_moments.M_D2: 200 kN*m,
       girder_moments.M_LL: 2800 kN*m, girder_web_splice.h_web_plate: 1680 mm, girder_web_splice.t_web_plate: 12 mm,
       girder_web_splice.web_rows: 17, girder_web_splice.web_columns: 3, girder_web_splice.web_pitch: 100 mm,
       girder_web_splice.web_gauge: 75 mm, girder_web_splice.splice_gap: 10 mm, end_distance: 40 mm, grade: SM490,
       V_u: 900 kN}
    cases:
      - {expect: {F_cf: 236.25 MPa, M_uw: 1228.7 kN*m, H_uw: 1794.3 kN, r_u: 127.07 kN, f_plate: 165.68 MPa}}
