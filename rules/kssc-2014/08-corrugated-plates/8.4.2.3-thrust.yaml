# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_thrust
clause: "8.4.2.3"
title: {ko: 아치형 구조물의 설계압축력, en: Design thrust in an arch}
apply:
  one_lane: {clause: corrugated_live_thrust, name: {ko: 1차선 재하, en: one lane}, with: {lanes: 1}}
quantities:
  A_f:
    name: {ko: 아칭계수, en: Arching factor}
    help:
      ko: 그림 8.4.2.3.1-1에서 읽는다. H/D_h가 0.2보다 작으면 외삽할 수 있다.
      en: Read it from Figure 8.4.2.3.1-1, which may be extrapolated below H/D_h = 0.2.
    typical: [1, 1.6]
  W:
    name: {ko: 상부아치 위 흙과 포장의 자중, en: Weight of soil and pavement over the upper arch}
    help: {ko: 범위는 그림 8.4.2.3.1-1에 따른다., en: Figure 8.4.2.3.1-1 shows its extent.}
    unit: kN/m
    demand: true
    typical: [100, 2000]
  C_s:
    name: {ko: 흙과 구조물의 상대 축강성, en: Axial stiffness of the soil over that of the wall}
    clause: "8.4.2.3.1"
    value: corrugated_backfill.E_s*corrugated_arch_shape.D_v/(E*corrugated_plate.A)
  T_D:
    name: {ko: 고정하중에 의한 압축력, en: Thrust from dead load}
    clause: "8.4.2.3.1"
    eq: 8.4.2.3.1-1
    unit: kN/m
    value: 0.5*(1.0 - 0.1*C_s)*A_f*W
  T_L:
    name: {ko: 활하중에 의한 압축력, en: Thrust from live load}
    unit: kN/m
    min: 0
    value: max(corrugated_live_thrust.T_lanes, one_lane.T_lanes)
    reading:
      ko: 1차선만 재하한 압축력이 더 크면 그 값을 썼다.
      en: Where one loaded lane gives the greater thrust, that is taken.
  T_E:
    name: {ko: 지진하중에 의한 압축력, en: Thrust from earthquake}
    clause: "8.4.2.3.3"
    eq: 8.4.2.3.3-1
    unit: kN/m
    min: 0
    value: T_D*corrugated_loads.A_V
  T_f:
    name: {ko: 설계압축력, en: Design thrust}
    eq: 8.4.2.3-1
    unit: kN/m
    value: >-
      corrugated_loads.alpha_D*T_D
      + max(corrugated_loads.alpha_L*T_L*(1 + corrugated_loads.i), corrugated_loads.alpha_E*T_E)
    at_least: corrugated_loads.alpha_IV*T_D
requirements:
  fewer_lanes:
    name: {ko: 2차선 이상의 더 적은 차선수로도 검토한다, en: 'The job is run for each smaller number of lanes too, down to two'}
    kind: manual
    when: corrugated_live_thrust.lanes > 2
