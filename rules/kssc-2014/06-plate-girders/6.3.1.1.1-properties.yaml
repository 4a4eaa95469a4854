# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_properties
clause: 6.3.1.1.1(1)
title: {ko: 강재 단면과 합성단면의 단면성질, en: Properties of the steel and composite sections}
# Heights run up from the underside of the steel. NC: steel alone; ST, LT: short- and long-term; CR: steel and bars.
quantities:
  D: girder.D
  d: girder.d
  t_s: girder.t_s
  t_f_top: girder.t_f_top
  t_f_bot: girder.t_f_bot
  A_top: {name: {ko: 상부플랜지 단면적, en: Area of the top flange}, unit: mm^2, value: girder.b_f_top*t_f_top}
  A_w: {name: {ko: 웨브 단면적, en: Area of the web}, unit: mm^2, value: D*girder.t_w}
  A_bot: {name: {ko: 하부플랜지 단면적, en: Area of the bottom flange}, unit: mm^2, value: girder.b_f_bot*t_f_bot}
  A_NC: {name: {ko: 강재 단면적, en: Area of the steel}, unit: mm^2, value: A_top + A_w + A_bot}
  y_NC:
    name: {ko: 강재 단면의 중립축 높이, en: Height of the neutral axis of the steel}
    unit: mm
    value: (A_top*(d - t_f_top/2) + A_w*(t_f_bot + D/2) + A_bot*t_f_bot/2)/A_NC
  I_NC:
    name: {ko: 강재 단면의 단면2차모멘트, en: Moment of inertia of the steel}
    unit: mm^4
    value: >-
      A_top*(t_f_top**2/12 + (d - t_f_top/2 - y_NC)**2) + A_w*(D**2/12 + (t_f_bot + D/2 - y_NC)**2)
      + A_bot*(t_f_bot**2/12 + (y_NC - t_f_bot/2)**2)
  y_s: {name: {ko: 바닥판 중심의 높이, en: Height of the centre of the deck}, unit: mm, value: girder.D_t - t_s/2}
  A_deck_ST:
    name: {ko: 바닥판의 단기 환산단면적, en: 'Transformed area of the deck, short-term'}
    unit: mm^2
    value: girder.b_s*t_s/girder.n
  y_ST:
    name: {ko: 단기 합성단면의 중립축 높이, en: Height of the short-term neutral axis}
    unit: mm
    value: (A_NC*y_NC + A_deck_ST*y_s)/(A_NC + A_deck_ST)
  I_ST:
    name: {ko: 단기 합성단면의 단면2차모멘트, en: Moment of inertia of the short-term section}
    unit: mm^4
    value: I_NC + A_NC*(y_ST - y_NC)**2 + A_deck_ST*(t_s**2/12 + (y_s - y_ST)**2)
  A_deck_LT:
    name: {ko: 바닥판의 장기 환산단면적, en: 'Transformed area of the deck, long-term'}
    unit: mm^2
    value: girder.b_s*t_s/(3*girder.n)
  y_LT:
    name: {ko: 장기 합성단면의 중립축 높이, en: Height of the long-term neutral axis}
    unit: mm
    value: (A_NC*y_NC + A_deck_LT*y_s)/(A_NC + A_deck_LT)
  I_LT:
    name: {ko: 장기 합성단면의 단면2차모멘트, en: Moment of inertia of the long-term section}
    unit: mm^4
    value: I_NC + A_NC*(y_LT - y_NC)**2 + A_deck_LT*(t_s**2/12 + (y_s - y_LT)**2)
  y_rt: {name: {ko: 상단 철근의 높이, en: Height of the upper bars}, unit: mm, value: girder.D_t - girder.c_rt}
  y_rb: {name: {ko: 하단 철근의 높이, en: Height of the lower bars}, unit: mm, value: girder.D_t - girder.c_rb}
  y_CR:
    name: {ko: 강재와 철근 단면의 중립축 높이, en: Height of the neutral axis of the steel and bars}
    unit: mm
    value: (A_NC*y_NC + girder.A_rt*y_rt + girder.A_rb*y_rb)/(A_NC + girder.A_rs)
  I_CR:
    name: {ko: 강재와 철근 단면의 단면2차모멘트, en: Moment of inertia of the steel and bars}
    unit: mm^4
    value: I_NC + A_NC*(y_CR - y_NC)**2 + girder.A_rt*(y_rt - y_CR)**2 + girder.A_rb*(y_rb - y_CR)**2
  I_y_top:
    name: {ko: 상부플랜지의 수직축 단면2차모멘트, en: Lateral moment of inertia of the top flange}
    unit: mm^4
    value: t_f_top*girder.b_f_top**3/12
  I_y_bot:
    name: {ko: 하부플랜지의 수직축 단면2차모멘트, en: Lateral moment of inertia of the bottom flange}
    unit: mm^4
    value: t_f_bot*girder.b_f_bot**3/12
requirements:
  stiffness:
    name:
      ko: 해석의 강성은 합성 전 하중에 강재 단면, 영구하중에 장기, 활하중에 단기 합성단면(바닥판은 전 지간 유효)을 쓴다
      en: >-
        Analyse with the steel alone before composite action, then the long-term section for permanent and the
        short-term for live load, the deck being effective throughout
    kind: manual
    clause: 6.3.1.1.5
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8}
    cases:
      - given: {girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm}
        expect: {A_NC: 46200 mm^2, y_NC: 719.866 mm, I_NC: 1.99711e10 mm^4, y_ST: 1412.03 mm, I_ST: 5.55894e10 mm^4,
          y_LT: 1116.76 mm, I_LT: 4.0305e10 mm^4, y_CR: 876.588 mm, I_CR: 2.812e10 mm^4, I_y_top: 1.17333e8 mm^4,
          I_y_bot: 3.125e8 mm^4, stiffness: manual}
      - given: {girder.t_f_top: 100 mm, girder.D: 300 mm, girder.t_f_bot: 100 mm}
        expect: {I_NC: 3.66404e9 mm^4, I_ST: 1.23455e10 mm^4, I_LT: 7.75575e9 mm^4}
