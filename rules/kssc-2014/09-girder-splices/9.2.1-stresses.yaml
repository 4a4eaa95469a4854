# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice_stresses
clause: 9.2.1(1)
title: {ko: 이음점의 전체단면 응력, en: Stresses on the gross section at a splice}
# Tension is positive in 9.2.1. The stress is linear over the depth of the steel.
quantities:
  D: girder.D
  t_w: girder.t_w
  gradient:
    name: {ko: 아래쪽으로의 응력 기울기, en: Rise of the stress with depth}
    unit: MPa/mm
    signed: true
    value: (girder_stresses.f_top + girder_stresses.f_bot)/girder.d
  f_top:
    name: {ko: 상부플랜지 두께 중심의 응력, en: Stress at mid-thickness of the top flange}
    unit: MPa
    signed: true
    value: gradient*girder.t_f_top/2 - girder_stresses.f_top
  f_bot:
    name: {ko: 하부플랜지 두께 중심의 응력, en: Stress at mid-thickness of the bottom flange}
    unit: MPa
    signed: true
    value: girder_stresses.f_bot - gradient*girder.t_f_bot/2
  M_w:
    name: {ko: 웨브가 분담하는 휨모멘트, en: Moment that the web carries}
    clause: 9.2.1(2)
    unit: kN*m
    min: 0
    value: abs(gradient)*t_w*D**3/12
    reading:
      ko: 웨브의 분담분은 식이 없어, 웨브의 탄성응력을 웨브 중앙에 대한 모멘트와 수평력으로 합하였다.
      en: The web's share has no formula. Its elastic stresses are summed to a moment and a force at its mid-depth.
  H_w:
    name: {ko: 웨브가 분담하는 수평력, en: Horizontal force that the web carries}
    clause: 9.2.1(2)
    unit: kN
    min: 0
    value: abs(f_bot - gradient*(girder.t_f_bot + D)/2)*t_w*D
examples:
  - source: computed from the text and 6.3.1.1.1
    given:
      {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
       girder.t_f_bot: 28 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
       girder.A_rt: 9000 mm^2, girder.c_rt: 70 mm, girder_moments.M_D1: 500 kN*m, girder_moments.M_D2: 200 kN*m}
    cases:
      - given: {girder_moments.M_LL: 2800 kN*m}
        expect: {f_top: -33.602 MPa, f_bot: 85.08 MPa, M_w: 442.47 kN*m, H_w: 646.17 kN}
      - given: {girder_moments.M_LL: -1900 kN*m}
        expect: {f_top: 17.464 MPa, f_bot: -30.335 MPa, M_w: 178.21 kN*m, H_w: 161.19 kN}
