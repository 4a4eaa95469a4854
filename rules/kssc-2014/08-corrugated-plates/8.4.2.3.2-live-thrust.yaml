# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_live_thrust
clause: "8.4.2.3.2"
title: {ko: 활하중에 의한 압축력, en: Thrust from live load}
quantities:
  H: corrugated_backfill.cover
  P_DB: corrugated_loads.axle_load
  lanes: {name: {ko: 재하 차선수, en: Loaded lanes}, printed: n, type: count, typical: [1, 6]}
  tyre_length: {name: {ko: 차량진행 방향의 접지길이, en: Contact length of a wheel along the road}, unit: m, typical: [0.2, 0.3]}
  tyre_width: {name: {ko: 차축 한쪽 바퀴의 접지폭, en: Contact width at one end of the axle}, unit: m, typical: [0.3, 0.6]}
  wheel_gauge: {name: {ko: 좌우 바퀴의 중심간격, en: Distance between the wheel lines of a vehicle}, unit: m, typical: [1.7, 2]}
  vehicle_gap:
    name: {ko: 이웃한 차량 바퀴의 중심간격, en: Distance between the nearest wheel lines of two vehicles}
    unit: m
    typical: [1, 1.8]
  m_f: {name: {ko: 재하 차선수의 보정계수, en: Factor for the number of lanes}}
  l_t: {name: {ko: 차량진행 방향의 분포폭, en: Spread of the load along the road}, unit: m, value: tyre_length + 2*H}
  l_vehicle:
    name: {ko: 차량 1대의 직각방향 분포폭, en: Spread of one vehicle across the road}
    unit: m
    value: tyre_width + H + min(tyre_width + H, wheel_gauge)
  l_l:
    name: {ko: 차량진행 직각방향의 분포폭, en: Spread of the load across the road}
    unit: m
    reading:
      ko: 각 바퀴의 분포폭을 더하되 겹치는 부분은 한 번만 센다.
      en: The spreads of the wheels are added, and what overlaps counts once.
    cases:
      - {when: lanes == 1, value: l_vehicle}
      - {value: 'lanes*l_vehicle - (lanes - 1)*max(tyre_width + H - vehicle_gap, 0*mm)'}
  f_L: {name: {ko: 등가활하중, en: Equivalent live pressure}, unit: kN/m^2, min: 0, value: lanes*P_DB/(l_t*l_l)}
  T_lanes:
    name: {ko: 재하 차선에 의한 압축력, en: Thrust from the loaded lanes}
    printed: T_L
    eq: 8.4.2.3.2-1
    unit: kN/m
    min: 0
    value: 0.5*min(corrugated_arch_shape.D_h, l_t)*f_L*m_f
    erratum:
      ko: 원문은 두 식을 등호로 잇는다. 본문에 따라 D_h와 l_t 중 작은 값을 쓴다.
      en: The text equates two expressions; by its prose the lesser of D_h and l_t is meant.
tables:
  - by: [lanes]
    gives: [m_f]
    rows: [[1, 1.0], [2, 0.9], [3, 0.8], [4, 0.7], [5, 0.6], [lanes >= 6, 0.55]]
requirements:
  axles:
    name:
      ko: 앞뒤 축의 분포면적이 겹치면 그 축들의 합과 전체 접지길이로도 검토한다
      en: Axles whose spreads overlap are also checked as one, with their total load and overall length
    kind: manual
examples:
  - source: computed from the text, with overlapping spreads counted once
    tolerance: 0.0001
    given: {corrugated_arch_shape.D_h: 8 m, P_DB: 192 kN, tyre_length: 0.23 m, tyre_width: 0.58 m, wheel_gauge: 1.8 m,
            vehicle_gap: 1.2 m}
    cases:
      - given: {lanes: 1, H: 0.6 m}
        expect: {m_f: 1, l_t: 1.43 m, l_l: 2.36 m, f_L: 56.8923 kN/m^2, T_lanes: 40.678 kN/m}
      - given: {lanes: 2, H: 0.5 m}
        expect: {m_f: 0.9, l_t: 1.23 m, l_l: 4.32 m, f_L: 72.2674 kN/m^2, T_lanes: 40 kN/m}
      - given: {lanes: 3, H: 2 m}
        expect: {m_f: 0.8, l_t: 4.23 m, l_l: 10.38 m, f_L: 13.1185 kN/m^2, T_lanes: 22.1965 kN/m}
      - {given: {lanes: 4, H: 5 m}, expect: {m_f: 0.7, T_lanes: 12.833 kN/m}}
      - {given: {lanes: 5, H: 1 m}, expect: {m_f: 0.6, T_lanes: 20.1681 kN/m}}
      - {given: {lanes: 6, H: 1 m}, expect: {m_f: 0.55, T_lanes: 18.5698 kN/m}}
      - {given: {lanes: 7, H: 1 m}, expect: {m_f: 0.55, T_lanes: 18.629 kN/m}}
