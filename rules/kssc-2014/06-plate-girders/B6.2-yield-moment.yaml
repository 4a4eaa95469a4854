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
      - require: M_1*max(y_NC/girder.F_y_bot, (d - y_NC)/girder.F_y_top) <= I_NC
        else: fail
        why: {ko: 합성 전의 모멘트만으로 플랜지가 항복한다., en: The moment on the steel alone already yields a flange.}
  M_y_bot:
    name: {ko: 하부플랜지의 항복모멘트, en: Yield moment of the bottom flange}
    unit: kN*m
    clause: B6.2.2
    eq: B6.2.2-2
    value: M_1 + M_2 + M_AD_bot
    guards:
      - require: M_1*max(y_NC/girder.F_y_bot, (d - y_NC)/girder.F_y_top) <= I_NC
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
