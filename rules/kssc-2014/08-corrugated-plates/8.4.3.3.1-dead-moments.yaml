# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_box_dead
clause: "8.4.3.3.1"
title: {ko: 고정하중에 의한 휨모멘트, en: Moments in a box from dead load}
quantities:
  D_s: corrugated_box_shape.D_s
  H: corrugated_backfill.cover
  gamma: corrugated_backfill.gamma
  d: corrugated_plate.corrugation_depth
  kappa: {name: {ko: 정점부 휨모멘트 분배계수, en: Share of the moment at the crown}, value: 0.70 - 0.0328*D_s, units: {D_s: m}}
  k_1: {name: {ko: 지간에 따른 계수, en: Coefficient for the span}, value: 0.0053 - 0.00024*(3.28*D_s - 12), units: {D_s: m}}
  k_2: {name: {ko: 토피에 대한 계수, en: Coefficient for the cover}, value: 0.053}
  M_D:
    name: {ko: 정점부와 어깨부의 고정하중 휨모멘트의 합, en: Dead load moments of crown and haunch together}
    unit: kN*m/m
    value: k_1*gamma*D_s**3 + k_2*gamma*(H - (300*mm + d/2))*D_s**2
  M_cD: {name: {ko: 정점부의 고정하중 휨모멘트, en: Dead load moment at the crown}, eq: 8.4.3.3.1-1, unit: kN*m/m, value: kappa*M_D}
  M_hD:
    name: {ko: 어깨부의 고정하중 휨모멘트, en: Dead load moment at the haunch}
    eq: 8.4.3.3.1-2
    unit: kN*m/m
    value: (1 - kappa)*M_D
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {D_s: 5 m, H: 1.2 m, gamma: 20 kN/m^3, d: 140 mm}
    cases:
      - {expect: {kappa: 0.536, k_1: 0.004244, M_D: 32.605 kN*m/m, M_cD: 17.4763 kN*m/m, M_hD: 15.1287 kN*m/m}}
