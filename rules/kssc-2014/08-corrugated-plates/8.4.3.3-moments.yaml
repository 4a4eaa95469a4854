# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_box_moments
clause: "8.4.3.3"
title: {ko: 박스형 구조물의 설계휨모멘트, en: Design moments in a box}
quantities:
  alpha_D: corrugated_loads.alpha_D
  alpha_L: corrugated_loads.alpha_L
  alpha_E: corrugated_loads.alpha_E
  i: corrugated_loads.i
  kappa: corrugated_box_dead.kappa
  M_E:
    name: {ko: 지진하중에 의한 휨모멘트, en: Moment from earthquake}
    clause: "8.4.3.3.3"
    unit: kN*m/m
    min: 0
    value: corrugated_box_dead.M_D*corrugated_loads.A_V
  M_cE:
    name: {ko: 정점부의 지진하중 휨모멘트, en: Earthquake moment at the crown}
    eq: 8.4.3.3.3-1
    unit: kN*m/m
    min: 0
    value: kappa*M_E
  M_hE:
    name: {ko: 어깨부의 지진하중 휨모멘트, en: Earthquake moment at the haunch}
    eq: 8.4.3.3.3-2
    unit: kN*m/m
    min: 0
    value: (1 - kappa)*M_E
  M_cf:
    name: {ko: 정점부 설계휨모멘트, en: Design moment at the crown}
    eq: 8.4.3.3-1
    unit: kN*m/m
    value: alpha_D*corrugated_box_dead.M_cD + max(alpha_L*corrugated_box_live.M_cL*(1 + i), alpha_E*M_cE)
    at_least: corrugated_loads.alpha_IV*corrugated_box_dead.M_cD
  M_hf:
    name: {ko: 어깨부 설계휨모멘트, en: Design moment at the haunch}
    eq: 8.4.3.3-2
    unit: kN*m/m
    value: alpha_D*corrugated_box_dead.M_hD + max(alpha_L*corrugated_box_live.M_hL*(1 + i), alpha_E*M_hE)
    at_least: corrugated_loads.alpha_IV*corrugated_box_dead.M_hD
examples:
  - source: computed from the text; the last case is combination IV
    tolerance: 0.0001
    given: {corrugated_box_shape.D_s: 5 m, corrugated_backfill.cover: 1 m, corrugated_backfill.gamma: 20 kN/m^3,
            corrugated_plate.corrugation_depth: 140 mm, corrugated_loads.wheels: 4}
    cases:
      - given: {corrugated_loads.axle_load: 135 kN, corrugated_box_live.next_axle_load: 135 kN,
                corrugated_loads.A_H: 0.154}
        expect: {M_E: 2.80331 kN*m/m, M_cE: 1.50258 kN*m/m, M_hE: 1.30074 kN*m/m, M_cf: 65.0886 kN*m/m,
                 M_hf: 52.497 kN*m/m}
      - given: {corrugated_loads.axle_load: 0 kN, corrugated_box_live.next_axle_load: 0 kN, corrugated_loads.A_H: 0.3}
        expect: {M_cf: 21.2214 kN*m/m, M_hf: 18.3708 kN*m/m}
      - given: {corrugated_loads.axle_load: 0 kN, corrugated_box_live.next_axle_load: 0 kN, corrugated_loads.A_H: 0}
        expect: {M_cf: 19.7579 kN*m/m, M_hf: 17.1039 kN*m/m}
