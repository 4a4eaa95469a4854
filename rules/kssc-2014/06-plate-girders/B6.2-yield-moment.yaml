# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_yield_moment
clause: B6.2
title: {ko: 항복모멘트, en: Yield moment}
# Moments are positive here when they bend the girder in the sense that is being checked.
quantities:
  top_compressed: girder_stresses.top_compressed
  y_NC: girder_properties.y_NC
  I_NC: girder_properties.I_NC
  d: girder.d
  resisting:
    name: {ko: 항복모멘트를 구하는 단면, en: Section for the yield moment}
    choices: [steel, composite, cracked]
    cases:
      - {when: girder_stresses.bare, value: '"steel"', overrides: true}
      - {when: top_compressed, value: '"composite"'}
      - {value: '"cracked"'}
  y_LT: {name: {ko: 장기 단면의 중립축 높이, en: Height of the long-term axis}, unit: mm}
  I_LT: {name: {ko: 장기 단면의 단면2차모멘트, en: Long-term moment of inertia}, unit: mm^4}
  y_ST: {name: {ko: 단기 단면의 중립축 높이, en: Height of the short-term axis}, unit: mm}
  I_ST: {name: {ko: 단기 단면의 단면2차모멘트, en: Short-term moment of inertia}, unit: mm^4}
  M_1: {name: {ko: 강재 단면의 영구하중 모멘트, en: Permanent moment on the steel}, unit: kN*m, signed: true}
  M_2: {name: {ko: 장기 단면의 영구하중 모멘트, en: Permanent moment on the long-term section}, unit: kN*m, signed: true}
  elastic:
    name: {ko: 합성 전의 모멘트에 강재 단면이 탄성이다, en: The steel is elastic under the moment that it carries alone}
    type: flag
    value: abs(M_1)*max(y_NC/girder.F_y_bot, (d - y_NC)/girder.F_y_top) <= I_NC
  top_yields:
    name: {ko: 상부플랜지 윗면이 중립축 위에 있다, en: The top of the steel lies above the short-term axis}
    type: flag
    value: y_ST < d
  M_AD_top:
    name: {ko: 상부플랜지 항복까지의 추가 모멘트, en: Further moment that yields the top flange}
    unit: kN*m
    signed: true
    when: top_yields
    value: (girder.F_y_top - M_1*(d - y_NC)/I_NC - M_2*(d - y_LT)/I_LT)*I_ST/(d - y_ST)
  M_AD_bot:
    name: {ko: 하부플랜지 항복까지의 추가 모멘트, en: Further moment that yields the bottom flange}
    unit: kN*m
    signed: true
    clause: B6.2.2
    eq: B6.2.2-1
    value: (girder.F_y_bot - M_1*y_NC/I_NC - M_2*y_LT/I_LT)*I_ST/y_ST
  with_bars: {name: {ko: 철근이 저항한다, en: Bars take part}, type: flag, value: resisting == "cracked" and girder.A_rs > 0}
  S_bars:
    name: {ko: 최외측 철근에 대한 단면계수, en: Elastic modulus to the outermost bars}
    unit: mm^3
    cases:
      - {when: girder.A_rt > 0, value: I_ST/(girder_properties.y_rt - y_ST)}
      - {value: I_ST/(girder_properties.y_rb - y_ST)}
  M_y_top:
    name: {ko: 상부플랜지 또는 철근의 항복모멘트, en: Yield moment of the top flange or the bars}
    unit: kN*m
    clause: B6.2.3
    when: top_yields or with_bars
    least:
      - {when: top_yields, value: M_1 + M_2 + M_AD_top}
      - {when: with_bars, value: M_1 + F_yr*S_bars}
    guards:
      - require: elastic
        else: fail
        why: {ko: 합성 전의 모멘트만으로 플랜지가 항복한다., en: The moment on the steel alone already yields a flange.}
  M_y_bot:
    name: {ko: 하부플랜지의 항복모멘트, en: Yield moment of the bottom flange}
    unit: kN*m
    clause: B6.2.2
    eq: B6.2.2-2
    value: M_1 + M_2 + M_AD_bot
    guards:
      - require: elastic
        else: fail
        why: {ko: 합성 전의 모멘트만으로 플랜지가 항복한다., en: The moment on the steel alone already yields a flange.}
  M_yc: {name: {ko: 압축플랜지 항복모멘트, en: Yield moment of the compression flange}, unit: kN*m}
  M_yt: {name: {ko: 인장플랜지 항복모멘트, en: Yield moment of the tension flange}, unit: kN*m}
  M_y:
    name: {ko: 항복모멘트, en: Yield moment}
    unit: kN*m
    clause: B6.2.1
    cases:
      - {when: top_yields or with_bars, value: 'min(M_y_top, M_y_bot)'}
      - {value: M_y_bot}
  S_xc: {name: {ko: 압축플랜지의 탄성단면계수, en: Modulus to the compression flange}, unit: mm^3, value: M_yc/girder_stresses.F_yc}
  S_xt: {name: {ko: 인장플랜지의 탄성단면계수, en: Modulus to the tension flange}, unit: mm^3, value: M_yt/girder_stresses.F_yt}
tables:
  - by: [resisting]
    gives: [y_LT, I_LT, y_ST, I_ST]
    jump: 100%
    rows:
      - [steel, y_NC, I_NC, y_NC, I_NC]
      - [composite, girder_properties.y_LT, girder_properties.I_LT, girder_properties.y_ST, girder_properties.I_ST]
      - [cracked, girder_properties.y_CR, girder_properties.I_CR, girder_properties.y_CR, girder_properties.I_CR]
  - by: [resisting]
    gives: [M_1, M_2]
    jump: 200%
    rows:
      - [steel, 0, 0]
      - [composite, girder_stresses.M_steel, girder_stresses.M_long]
      - [cracked, -girder_stresses.M_steel, -girder_stresses.M_long]
  - by: [top_compressed]
    gives: [M_yc, M_yt]
    jump: 100%
    rows:
      - [true, M_y_top, M_y_bot]
      - [false, M_y_bot, M_y_top]
requirements:
  cover_plates:
    name:
      ko: 덮개판이 있으면 플랜지와 합친 등가 플랜지로 입력하고, 둘 중 먼저 항복하는 쪽의 항복강도를 쓴다
      en: >-
        Enter a cover plate with its flange as one equivalent plate, at the yield strength of whichever yields first
    kind: manual
    clause: B6.2.4
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.F_y_top: 315 MPa, girder.F_y_bot: 380 MPa, girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm,
      girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, F_yr: 400 MPa, girder_moments.M_D1: 2500 kN*m,
      girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
    cases:
      - expect: {M_yc: 46570.7 kN*m, M_yt: 13830.7 kN*m, M_y: 13830.7 kN*m, S_xc: 1.47843e8 mm^3, S_xt: 3.63965e7 mm^3,
          cover_plates: manual}
      - {given: {girder_moments.M_D1: 6610 kN*m}, expect: {M_y: 6243.27 kN*m}}
      - {given: {girder_moments.M_D1: 6880 kN*m}, expect: {M_yc: fail, M_yt: fail}}
      - {given: {girder_moments.M_D1: 6650 kN*m, girder.F_y_bot: 235 MPa, girder.F_y_top: 355 MPa}, expect: {M_y: fail}}
      - {given: {girder_moments.M_D1: -6880 kN*m, girder_moments.M_LL: 12000 kN*m}, expect: {M_y: fail}}
      - {given: {girder.composite: false}, expect: {M_yc: 6748.91 kN*m, M_yt: 10542.3 kN*m, M_y: 6748.91 kN*m}}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m}
        expect: {M_yc: 11799.2 kN*m, M_yt: 9691.8 kN*m, M_y: 9691.8 kN*m, S_xc: 3.10506e7 mm^3, S_xt: 3.07676e7 mm^3}
      - given: {girder.composite: false, girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m,
          girder_moments.M_LL: -3000 kN*m}
        expect: {M_y: 6748.91 kN*m, M_1: 0 kN*m}
      - given: {girder_moments.M_D1: -500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          girder.F_y_top: 450 MPa}
        expect: {M_yt: 11687.5 kN*m, M_y: 11687.5 kN*m}
      - {given: {girder.D: 400 mm, girder_moments.M_D1: 300 kN*m}, expect: {M_y: 3861.26 kN*m, M_y_top: not-applicable}}
  - source: computed from the text; negative bending with one layer of bars or none
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.F_y_top: 450 MPa, girder.F_y_bot: 380 MPa, girder_moments.M_D1: -500 kN*m, girder_moments.M_D2: -900 kN*m,
      girder_moments.M_LL: -3000 kN*m}
    cases:
      - {given: {girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, F_yr: 400 MPa}, expect: {M_yt: 9622.39 kN*m}}
      - {expect: {M_yt: 9641.3 kN*m, M_y: 9641.3 kN*m}}
