# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_stresses
clause: 6.3.1.1.1(1)
title: {ko: 재하 단계별 플랜지 응력, en: Flange stresses from the stages of loading}
# Another limit state applies this clause again with its own M_steel, M_long and M_short, and `bare` or `uncracked`.
quantities:
  M_steel: {name: {ko: 강재 단면의 모멘트, en: Moment on the steel}, unit: kN*m, signed: true, value: girder_moments.M_D1}
  M_long: {name: {ko: 장기 모멘트, en: Long-term moment}, unit: kN*m, signed: true, value: girder_moments.M_D2}
  M_short: {name: {ko: 단기 모멘트, en: Short-term moment}, unit: kN*m, signed: true, value: girder_moments.M_live}
  bare: {name: {ko: 강재 단면만 저항, en: The steel acts alone}, type: flag, value: not girder.composite}
  uncracked: {name: {ko: 인장을 받는 바닥판도 유효, en: The deck is effective in tension too}, type: flag, value: false}
  d: girder.d
  acting:
    name: {ko: 합성 후의 하중에 저항하는 단면, en: Section that carries the later loads}
    choices: [steel, composite, cracked]
    cases:
      - {when: bare, value: '"steel"', overrides: true}
      - {when: uncracked or M_long + M_short >= 0, value: '"composite"'}
      - {value: '"cracked"'}
  y_long: {name: {ko: 장기하중에 대한 중립축 높이, en: Height of the axis for long-term load}, unit: mm}
  I_long: {name: {ko: 장기하중에 대한 단면2차모멘트, en: Moment of inertia for long-term load}, unit: mm^4}
  y_short: {name: {ko: 단기하중에 대한 중립축 높이, en: Height of the axis for short-term load}, unit: mm}
  I_short: {name: {ko: 단기하중에 대한 단면2차모멘트, en: Moment of inertia for short-term load}, unit: mm^4}
  f_top:
    name: {ko: 상부플랜지 응력(압축이 양), en: 'Stress in the top flange, compression positive'}
    unit: MPa
    signed: true
    value: >-
      M_steel*(d - girder_properties.y_NC)/girder_properties.I_NC + M_long*(d - y_long)/I_long
      + M_short*(d - y_short)/I_short
  f_bot:
    name: {ko: 하부플랜지 응력(인장이 양), en: 'Stress in the bottom flange, tension positive'}
    unit: MPa
    signed: true
    value: M_steel*girder_properties.y_NC/girder_properties.I_NC + M_long*y_long/I_long + M_short*y_short/I_short
  f_deck:
    name: {ko: 바닥판 상면의 응력(압축이 양), en: 'Stress at the top of the deck, compression positive'}
    unit: MPa
    signed: true
    value: (M_long + M_short)*(girder.D_t - girder_properties.y_ST)/(girder.n*girder_properties.I_ST)
  top_compressed:
    name: {ko: 상부플랜지가 압축플랜지, en: The top flange is the compression flange}
    type: flag
    value: f_bot >= 0
    reading:
      ko: 하부플랜지가 압축이면 부모멘트 단면으로 본다. 두 플랜지의 응력 부호가 같으면 각 응력의 크기로 검토한다.
      en: >-
        The section is in negative bending whenever its bottom flange is compressed. Flanges stressed in the same
        sense are each checked for the size of their stress.
  both_compressed:
    name: {ko: 두 플랜지 모두 압축, en: Both flanges are compressed}
    type: flag
    value: f_top > 0 and f_bot < 0
  positive_composite:
    name: {ko: 정모멘트부 합성단면, en: Composite section in positive bending}
    type: flag
    value: not bare and top_compressed
  f_c: {name: {ko: 압축플랜지 응력의 크기, en: Size of the stress in the compression flange}, unit: MPa, min: 0}
  f_t: {name: {ko: 인장플랜지 응력의 크기, en: Size of the stress in the tension flange}, unit: MPa, min: 0}
  b_fc: {name: {ko: 압축플랜지 폭, en: Width of the compression flange}, unit: mm}
  t_fc: {name: {ko: 압축플랜지 두께, en: Thickness of the compression flange}, unit: mm}
  F_yc: {name: {ko: 압축플랜지의 항복강도, en: Yield strength of the compression flange}, unit: MPa}
  I_yc: {name: {ko: 압축플랜지의 수직축 단면2차모멘트, en: Lateral inertia of the compression flange}, unit: mm^4}
  b_ft: {name: {ko: 인장플랜지 폭, en: Width of the tension flange}, unit: mm}
  t_ft: {name: {ko: 인장플랜지 두께, en: Thickness of the tension flange}, unit: mm}
  F_yt: {name: {ko: 인장플랜지의 항복강도, en: Yield strength of the tension flange}, unit: MPa}
  I_yt: {name: {ko: 인장플랜지의 수직축 단면2차모멘트, en: Lateral inertia of the tension flange}, unit: mm^4}
  d_s: {name: {ko: 압축플랜지 안쪽 면에서 수평보강재까지의 거리, en: Compression flange to the longitudinal stiffener}, unit: mm}
  D_c: girder_web_depth.D_c
tables:
  - by: [acting]
    gives: [y_long, I_long, y_short, I_short]
    jump: 100%
    rows:
      - [steel, girder_properties.y_NC, girder_properties.I_NC, girder_properties.y_NC, girder_properties.I_NC]
      - [composite, girder_properties.y_LT, girder_properties.I_LT, girder_properties.y_ST, girder_properties.I_ST]
      - [cracked, girder_properties.y_CR, girder_properties.I_CR, girder_properties.y_CR, girder_properties.I_CR]
  - by: [top_compressed]
    gives: [f_c, b_fc, t_fc, F_yc, I_yc]
    jump: 100%
    rows:
      - [true, abs(f_top), girder.b_f_top, girder.t_f_top, girder.F_y_top, girder_properties.I_y_top]
      - [false, abs(f_bot), girder.b_f_bot, girder.t_f_bot, girder.F_y_bot, girder_properties.I_y_bot]
  - by: [top_compressed]
    gives: [f_t, b_ft, t_ft, F_yt, I_yt]
    jump: 100%
    rows:
      - [true, abs(f_bot), girder.b_f_bot, girder.t_f_bot, girder.F_y_bot, girder_properties.I_y_bot]
      - [false, abs(f_top), girder.b_f_top, girder.t_f_top, girder.F_y_top, girder_properties.I_y_top]
  - by: [top_compressed]
    gives: [d_s]
    jump: 100%
    rows:
      - [true, girder.stiffener_level]
      - [false, girder.D - girder.stiffener_level]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, girder.F_y_top: 315 MPa,
      girder.F_y_bot: 450 MPa, girder.stiffener_level: 400 mm}
    cases:
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
        expect: {acting: composite, f_top: 148.063 MPa, f_bot: 229.355 MPa, f_deck: 6.43525 MPa,
          positive_composite: true, both_compressed: false, f_c: 148.063 MPa, b_fc: 400 mm, t_fc: 22 mm, F_yc: 315 MPa,
          I_yc: 1.17333e8 mm^4, f_t: 229.355 MPa, b_ft: 500 mm, t_ft: 30 mm, F_yt: 450 MPa, I_yt: 3.125e8 mm^4,
          d_s: 400 mm}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m}
        expect: {acting: cracked, f_top: -224.228 MPa, f_bot: -211.689 MPa, f_deck: -4.64768 MPa,
          positive_composite: false, both_compressed: false, f_c: 211.689 MPa, b_fc: 500 mm, t_fc: 30 mm, F_yc: 450 MPa,
          I_yc: 3.125e8 mm^4, f_t: 224.228 MPa, b_ft: 400 mm, t_ft: 22 mm, F_yt: 315 MPa, I_yt: 1.17333e8 mm^4,
          d_s: 1200 mm}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          uncracked: true}
        expect: {acting: composite, f_top: -141.588 MPa, f_bot: -191.253 MPa}
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 1000 kN*m,
          girder.composite: false}
        expect: {acting: steel, f_top: 205.366 MPa, f_bot: 158.6 MPa, positive_composite: false}
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: -850 kN*m}
        expect: {acting: composite, f_top: 124.968 MPa, f_bot: 93.4595 MPa, both_compressed: false}
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: -950 kN*m}
        expect: {acting: cracked, f_top: 115.307 MPa, f_bot: 88.5549 MPa}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
        expect: {f_top: -85.3077 MPa, f_bot: 49.128 MPa, top_compressed: true, f_c: 85.3077 MPa}
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: -3800 kN*m}
        expect: {f_top: 36.7177 MPa, f_bot: -0.288586 MPa, both_compressed: true, top_compressed: false}
      - given: {girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 0 kN*m, girder_moments.M_LL: 0 kN*m}
        expect: {acting: composite, top_compressed: true, both_compressed: false}
