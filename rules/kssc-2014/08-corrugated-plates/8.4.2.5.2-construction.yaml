# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_construction
clause: "8.4.2.5.2"
covers: ["8.4.2.5.1"]
title: {ko: 시공 중 소성힌지, en: Plastic hinge in construction}
apply:
  stage:
    clause: corrugated_moments
    name: {ko: 시공 중, en: in construction}
    with: {H: H_c}
  equipment:
    clause: corrugated_line_load
    name: {ko: 시공장비, en: equipment}
    with: {H: H_c, axle_wheels: equipment_wheels}
quantities:
  D_h: corrugated_arch_shape.D_h
  M_1: corrugated_moments.M_1
  phi_hc: corrugated_factors.phi_hc
  H_c: {name: {ko: 시공장비가 재하될 때의 토피고, en: Cover when the equipment crosses}, unit: m, typical: [0.3, 3]}
  A_c: {name: {ko: 시공장비의 축하중, en: Axle load of the equipment}, unit: kN, min: 0, demand: true, typical: [50, 400]}
  equipment_wheels:
    name: {ko: '시공장비의 차축당 바퀴 수 (2, 4, 8)', en: 'Wheels on an axle of the equipment: 2, 4 or 8'}
    type: count
  T_C: {name: {ko: 시공장비에 의한 압축력, en: Thrust from the equipment}, unit: kN/m, min: 0, typical: [10, 150]}
  T_D_stage:
    name: {ko: 시공단계의 고정하중에 의한 압축력, en: Thrust from dead load at that stage}
    unit: kN/m
    default: corrugated_thrust.T_D
  P:
    name: {ko: 시공 중 압축력, en: Thrust in construction}
    unit: kN/m
    min: 0
    cases:
      - {when: H_c < corrugated_arch_cover.H_min, value: 0}
      - {value: corrugated_loads.alpha_III*(T_D_stage + T_C), jump: 100%}
  M_B:
    name: {ko: 정점부 위의 뒤채움에 의한 휨모멘트, en: Moment from fill above the crown}
    unit: kN*m/m
    signed: true
    value: -corrugated_moments.K_m2*corrugated_moments.R_B*corrugated_backfill.gamma*D_h**2*H_c
  M_C:
    name: {ko: 시공장비에 의한 휨모멘트, en: Moment from the equipment}
    unit: kN*m/m
    min: 0
    value: corrugated_moments.K_m3*stage.R_L*D_h*A_c/equipment.k_4
  M:
    name: {ko: 시공 중 휨모멘트, en: Moment in construction}
    unit: kN*m/m
    signed: true
    value: corrugated_loads.alpha_III*(M_1 + M_B + M_C)
  P_pf: {name: {ko: 소성압축강도, en: Plastic thrust}, unit: kN/m, value: phi_hc*corrugated_plate.A*corrugated_plate.F_y}
  M_pf: {name: {ko: 소성모멘트강도, en: Plastic moment}, unit: kN*m/m, value: phi_hc*corrugated_plate.Z*corrugated_plate.F_y}
requirements:
  at_crown:
    name: {ko: 정점부까지 뒤채움한 때의 소성힌지, en: Hinge with fill up to the crown}
    require: corrugated_loads.alpha_III*M_1 <= M_pf
  under_equipment:
    name: {ko: 시공장비 재하 시의 소성힌지, en: Hinge under the equipment}
    eq: 8.4.2.5.2-1
    require: (P/P_pf)**2 + abs(M/M_pf) <= 1
  stages:
    name: {ko: 장비가 재하되는 다른 시공단계도 검토한다, en: The other stages at which equipment crosses are checked too}
    kind: manual
  below_final:
    name: {ko: 시공 중 토피고는 설계토피고 이하이다, en: The cover in construction cannot exceed the design cover}
    kind: input
    when: not given(T_D_stage)
    require: H_c <= corrugated_backfill.cover
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {corrugated_arch_shape.D_h: 8 m, corrugated_arch_shape.D_v: 7 m, corrugated_backfill.E_s: 12 MPa,
            corrugated_backfill.gamma: 20 kN/m^3, corrugated_plate.corrugation: deep, corrugated_plate.A: 6.5 mm^2/mm,
            corrugated_plate.I: 16000 mm^4/mm, corrugated_plate.Z: 290 mm^3/mm, corrugated_plate.F_y: 275 MPa,
            corrugated_backfill.cover: 2 m, equipment_wheels: 4, T_C: 60 kN/m, corrugated_thrust.T_D: 300 kN/m}
    cases:
      - given: {H_c: 0.9 m, A_c: 200 kN}
        expect: {P: 0 kN/m, P_pf: 1608.75 kN/m, M_1: 12.4561 kN*m/m, M_B: -5.18298 kN*m/m, M_C: 17.0633 kN*m/m,
                 M: 24.3364 kN*m/m, M_pf: 71.775 kN*m/m, at_crown: 0.173544, under_equipment: 0.339065,
                 below_final: pass}
      - given: {H_c: 1.5 m, A_c: 200 kN, T_D_stage: 200 kN/m}
        expect: {P: 260 kN/m, under_equipment: 0.194466, below_final: not-applicable}
      - given: {H_c: 2.5 m, A_c: 20 kN}
        expect: {P: 360 kN/m, M: -1.47783 kN*m/m, under_equipment: 0.0706656, below_final: refuse}
