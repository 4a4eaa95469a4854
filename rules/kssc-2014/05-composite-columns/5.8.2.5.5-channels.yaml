# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: embedded_channel
clause: "5.8.2.5.5"
title: {ko: ㄷ형강 전단연결재의 전단강도, en: Shear strength of a channel anchor}
quantities:
  t_f_anchor: {name: {ko: ㄷ형강의 플랜지 두께, en: Flange thickness of the channel}, printed: t_f, unit: mm}
  t_w_anchor: {name: {ko: ㄷ형강의 웨브 두께, en: Web thickness of the channel}, printed: t_w, unit: mm}
  L_a: {name: {ko: ㄷ형강의 길이, en: Length of the channel}, unit: mm}
  phi_v: {name: {ko: ㄷ형강 전단의 강도저항계수, en: Resistance factor for a channel in shear}, max: 1, value: 0.75}
  Q_n:
    name: {ko: ㄷ형강의 공칭전단강도, en: Nominal shear strength of the channel}
    unit: N
    eq: 5.8.2.5.5-1
    value: 0.3*(t_f_anchor + 0.5*t_w_anchor)*L_a*sqrt(f_ck*E_c)
  Q_cv: {name: {ko: ㄷ형강의 설계전단강도, en: Design shear strength of the channel}, unit: N, value: phi_v*Q_n}
requirements:
  weld:
    name: {ko: ㄷ형강의 용접은 편심을 고려하여 Q_n을 전달한다, en: The welds of the channel carry Q_n with its eccentricity}
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {t_f_anchor: 7.5 mm, t_w_anchor: 5 mm, L_a: 150 mm, f_ck: 27 MPa, E_c: 26700 MPa}
    cases:
      - {expect: {Q_n: 382.076 kN, Q_cv: 286.557 kN}}
