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
