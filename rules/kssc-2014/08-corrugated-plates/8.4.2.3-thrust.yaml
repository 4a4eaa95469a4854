# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_thrust
clause: "8.4.2.3"
title: {ko: 아치형 구조물의 설계압축력, en: Design thrust in an arch}
apply:
  one_lane: {clause: corrugated_live_thrust, name: {ko: 1차선 재하, en: one lane}, with: {lanes: 1}}
  two_lanes: {clause: corrugated_live_thrust, name: {ko: 2차선 재하, en: two lanes}, with: {lanes: 2}}
  three_lanes: {clause: corrugated_live_thrust, name: {ko: 3차선 재하, en: three lanes}, with: {lanes: 3}}
  four_lanes: {clause: corrugated_live_thrust, name: {ko: 4차선 재하, en: four lanes}, with: {lanes: 4}}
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
    # Five lanes, or six, never do more than the worse of four and all.
    greatest:
      - corrugated_live_thrust.T_lanes
      - {when: corrugated_live_thrust.lanes > 1, value: one_lane.T_lanes}
      - {when: corrugated_live_thrust.lanes > 2, value: two_lanes.T_lanes}
      - {when: corrugated_live_thrust.lanes > 3, value: three_lanes.T_lanes}
      - {when: corrugated_live_thrust.lanes > 4, value: four_lanes.T_lanes}
    reading:
      ko: 더 적은 차선만 재하한 압축력이 더 크면 그 값을 썼다.
      en: Where fewer loaded lanes give a greater thrust, that is taken.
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
examples:
  - source: computed from the text; the last case is combination IV
    tolerance: 0.0001
    given: {corrugated_backfill.E_s: 24 MPa, corrugated_backfill.cover: 1 m, corrugated_arch_shape.D_v: 7 m,
            corrugated_plate.A: 6.5 mm^2/mm, A_f: 1.2, W: 460 kN/m}
    cases:
      - given: {T_L: 40 kN/m, corrugated_loads.A_H: 0.154}
        expect: {C_s: 0.126079, T_D: 272.52 kN/m, T_E: 27.9787 kN/m, T_f: 422.25 kN/m}
      - {given: {T_L: 10 kN/m, corrugated_loads.A_H: 0.3}, expect: {T_f: 395.154 kN/m}}
      - {given: {T_L: 5 kN/m, corrugated_loads.A_H: 0}, expect: {T_f: 367.902 kN/m}}
  - source: computed from the text, taking the worst number of loaded lanes
    tolerance: 0.0001
    given: {corrugated_arch_shape.D_h: 8 m, corrugated_loads.axle_load: 192 kN,
            corrugated_live_thrust.tyre_length: 0.23 m, corrugated_live_thrust.tyre_width: 0.58 m,
            corrugated_live_thrust.wheel_gauge: 1.8 m, corrugated_live_thrust.vehicle_gap: 1.2 m}
    cases:
      - {given: {corrugated_live_thrust.lanes: 1, corrugated_backfill.cover: 1 m}, expect: {T_L: 30.3797 kN/m}}
      - {given: {corrugated_live_thrust.lanes: 2, corrugated_backfill.cover: 0.5 m}, expect: {T_L: 44.4444 kN/m}}
      - {given: {corrugated_live_thrust.lanes: 2, corrugated_backfill.cover: 2 m}, expect: {T_L: 23.4146 kN/m}}
      - {given: {corrugated_live_thrust.lanes: 3, corrugated_backfill.cover: 1.5 m}, expect: {T_L: 25.1163 kN/m}}
      - {given: {corrugated_live_thrust.lanes: 4, corrugated_backfill.cover: 9 m}, expect: {T_L: 5.8175 kN/m}}
      - {given: {corrugated_live_thrust.lanes: 5, corrugated_backfill.cover: 14 m}, expect: {T_L: 3.00135 kN/m}}
