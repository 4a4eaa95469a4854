# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_arch
title: {ko: 아치형 파형강판 구조물 검토, en: Corrugated-plate arch}
quantities:
  t: corrugated_plate.t
  F_y: corrugated_plate.F_y
includes:
  - corrugated_plate
  - corrugated_backfill
  - corrugated_arch_shape
  - corrugated_arch_cover
  - corrugated_thrust
  - corrugated_live_thrust
  - corrugated_buckling
  - corrugated_construction
  - corrugated_completed
  - corrugated_seam
  - corrugated_backfill_extent
  - corrugated_deformation
check:
  results:
    - corrugated_plate.corrugation
    - corrugated_backfill.E_s
    - corrugated_arch_cover.H_min
    - corrugated_thrust.T_D
    - corrugated_thrust.T_L
    - corrugated_thrust.T_E
    - corrugated_thrust.T_f
    - corrugated_buckling.theta_0
    - corrugated_buckling.f_c
    - corrugated_buckling.f_b
    - corrugated_seam.phi_S_s
  job:
    corrugation_pitch: 381 mm
    corrugation_depth: 140 mm
    t: 5 mm
    F_y: 275 MPa
    A: 6.5 mm^2/mm
    I: 16000 mm^4/mm
    Z: 290 mm^3/mm
    S_s: 1200 kN/m
    D_h: 8 m
    D_v: 8 m
    rise: 4 m
    R_c: 4 m
    single_radius: true
    soil: GW
    compaction: 95
    gamma: 20 kN/m^3
    cover: 2 m
    A_f: 1.2
    W: 460 kN/m
    axle_load: 192 kN
    wheels: 4
    lanes: 2
    tyre_length: 0.23 m
    tyre_width: 0.58 m
    wheel_gauge: 1.8 m
    vehicle_gap: 1.2 m
    A_H: 0.154
    H_c: 0.9 m
    A_c: 200 kN
    equipment_wheels: 4
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {corrugation_pitch: 381 mm, corrugation_depth: 140 mm, t: 5 mm, F_y: 275 MPa, A: 6.5 mm^2/mm,
            I: 16000 mm^4/mm, Z: 290 mm^3/mm, S_s: 1200 kN/m, D_h: 8 m, D_v: 8 m, rise: 4 m, R_c: 4 m,
            single_radius: true, soil: GW, compaction: 95, gamma: 20 kN/m^3, cover: 2 m, A_f: 1.2, W: 460 kN/m,
            axle_load: 192 kN, wheels: 4, lanes: 2, tyre_length: 0.23 m, tyre_width: 0.58 m, wheel_gauge: 1.8 m,
            vehicle_gap: 1.2 m, A_H: 0.154, H_c: 0.9 m, A_c: 200 kN, equipment_wheels: 4}
    cases:
      - expect: {T_D: 272.023 kN/m, T_f: 383.814 kN/m, T_L: 23.4146 kN/m, f_b: 196.185 MPa, verdict: pass,
                 ratio: 0.666667}
      - {given: {S_s: 640 kN/m}, expect: {verdict: pass, ratio: 0.856728}}
      - {given: {A_c: 1300 kN}, expect: {verdict: fail, ratio: 1.24972}}
      - given: {corrugation_pitch: 150 mm, corrugation_depth: 50 mm, A: 6.1 mm^2/mm, I: 2200 mm^4/mm, Z: 85 mm^3/mm,
                S: 1 m, A_c: 100 kN}
        expect: {f_b: 152.453 MPa, verdict: pass, ratio: 0.666667}
      - {given: {t: 2.8 mm}, expect: {verdict: fail}}
      - {given: {deformation: 82 mm}, expect: {verdict: fail}}
      - {given: {backfill_width: 3.9 m}, expect: {verdict: fail}}
      - {given: {cover: 1.3 m}, expect: {verdict: fail}}
      - {given: {compaction: 80}, expect: {verdict: out-of-scope}}
      - {given: {rise: 2.3 m}, expect: {verdict: out-of-scope}}
