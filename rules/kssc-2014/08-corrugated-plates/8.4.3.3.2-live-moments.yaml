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
requirements:
  heavier:
    name: {ko: axle_load는 두 축 중 무거운 축이다, en: axle_load is the heavier of the two axles}
    kind: input
    when: given(next_axle_load)
    require: next_axle_load <= axle_load
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {axle_load: 135 kN, corrugated_loads.wheels: 4}
    cases:
      - given: {D_s: 3.5 m, corrugated_backfill.cover: 0.6 m, next_axle_load: 135 kN}
        expect: {A_L: 135 kN, C_1: 1, k_3: 0.113834, k_R: 0.735, M_L: 26.8934 kN*m/m, M_cL: 15.738 kN*m/m,
                 M_hL: 8.1992 kN*m/m}
      - given: {D_s: 3.6 m, corrugated_backfill.cover: 1.4 m, next_axle_load: 135 kN}
        expect: {A_L: 270 kN, C_1: 0.73622, k_3: 0.0966329, k_R: 1, M_L: 19.1201 kN*m/m, M_cL: 11.1264 kN*m/m,
                 M_hL: 7.99374 kN*m/m}
      - given: {D_s: 6.1 m, corrugated_backfill.cover: 1 m, next_axle_load: 0 kN}
        expect: {A_L: 135 kN, C_1: 1, k_3: 0.114834, k_R: 0.905, M_L: 32.7973 kN*m/m, M_cL: 16.396 kN*m/m,
                 M_hL: 14.8431 kN*m/m}
      - given: {D_s: 8 m, corrugated_backfill.cover: 1 m, next_axle_load: 100 kN}
        expect: {A_L: 235 kN, C_1: 1, k_3: 0.102341, k_R: 0.905, M_L: 66.7288 kN*m/m, M_cL: 29.2005 kN*m/m,
                 M_hL: 33.9631 kN*m/m}
      - {given: {D_s: 8.1 m, H: 1 m}, expect: {k_3: out-of-scope}}
      - {given: {next_axle_load: 135 kN}, expect: {heavier: pass}}
      - {given: {next_axle_load: 140 kN}, expect: {heavier: refuse}}
  - source: computed from the text, with two axles doing no less than the heavier alone
    tolerance: 0.0001
    cases:
      - {given: {D_s: 4 m, axle_load: 135 kN, next_axle_load: 15 kN}, expect: {A_L: 150 kN, C_1: 0.9}}
