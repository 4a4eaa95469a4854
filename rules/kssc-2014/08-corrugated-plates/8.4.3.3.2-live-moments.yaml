# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_box_live
clause: "8.4.3.3.2"
title: {ko: 활하중에 의한 휨모멘트, en: Moments in a box from live load}
quantities:
  D_s: corrugated_box_shape.D_s
  H: corrugated_backfill.cover
  kappa: corrugated_box_dead.kappa
  axle_load: corrugated_loads.axle_load
  next_axle_load:
    name: {ko: 인접한 축의 하중, en: Load of the adjacent axle}
    help: {ko: 인접한 축이 없으면 0이다., en: Give 0 if there is none.}
    unit: kN
    min: 0
    typical: [30, 300]
  A_L:
    name: {ko: 차량축하중, en: Axle load on the span}
    unit: kN
    min: 0
    cases:
      - {when: D_s < 3600*mm, value: axle_load}
      - {when: D_s >= 3600*mm, value: axle_load + next_axle_load, jump: 100%}
  C_1:
    name: {ko: 차축 수와 지간에 따른 감소계수, en: Reduction for the axles and the span}
    cases:
      - {when: D_s < 3600*mm or next_axle_load == 0, value: 1.0}
      - value: 0.5 + D_s/(15240*mm)
        at_most: 1.0
        at_least: axle_load/A_L
        jump: 40%
        erratum: {ko: 원문의 “하나 이상”은 둘 이상이다., en: The text has one or more axles for two or more.}
        reading:
          ko: 두 축의 효과는 한 축만의 효과보다 작게 보지 않았다.
          en: Two axles are never taken to do less than the heavier alone.
  k_3:
    name: {ko: 지간과 토피고에 따른 계수, en: Coefficient for the span and the cover}
    uncovered: true
    units: {D_s: m, H: m}
    cases:
      - {when: D_s <= 6000*mm, value: 0.08/(H/D_s)**0.2}
      - {when: 6000*mm < D_s <= 8000*mm, value: (0.08 - 0.002*(3.28*D_s - 20))/(H/D_s)**0.2, jump: 0.9%}
  k_R: {name: {ko: 어깨부 휨모멘트 감소계수, en: Reduction at the haunch}, value: 0.425*H + 0.48, units: {H: m}, at_most: 1.0}
  M_L:
    name: {ko: 트럭하중에 의한 휨모멘트, en: Moment from the truck}
    unit: kN*m/m
    min: 0
    value: C_1*k_3*D_s*A_L/corrugated_line_load.k_4
  M_cL:
    name: {ko: 정점부의 활하중 휨모멘트, en: Live load moment at the crown}
    eq: 8.4.3.3.2-1
    unit: kN*m/m
    min: 0
    value: kappa*M_L
  M_hL:
    name: {ko: 어깨부의 활하중 휨모멘트, en: Live load moment at the haunch}
    eq: 8.4.3.3.2-2
    unit: kN*m/m
    min: 0
    value: (1 - kappa)*k_R*M_L
