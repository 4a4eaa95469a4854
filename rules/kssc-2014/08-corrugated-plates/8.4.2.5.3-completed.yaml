# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_completed
clause: "8.4.2.5.3"
title: {ko: 완공 후 소성힌지, en: Plastic hinge in the completed arch}
applies: corrugated_plate.corrugation == "deep"
quantities:
  D_h: corrugated_arch_shape.D_h
  H: corrugated_backfill.cover
  M_1: corrugated_moments.M_1
  R_U: corrugated_moments.R_L
  phi_h: corrugated_factors.phi_h
  H_e:
    name: {ko: 유효 토피고, en: Effective cover}
    unit: m
    value: min(H, D_h/2)
    erratum: {ko: 원문의 H_c는 시공 중 토피고가 아니라 2024년판의 H_e이다., en: The H_c printed here is the H_e of the 2024 edition.}
  k_4:
    name: {ko: 등가선하중 환산계수, en: Length for the equivalent line load}
    unit: m
    cases:
      - {when: H > 3000*mm, value: 4.9}
      - {value: corrugated_line_load.k_4}
  M_D:
    name: {ko: 정점부 위의 뒤채움에 의한 휨모멘트, en: Moment from fill above the crown}
    unit: kN*m/m
    signed: true
    value: -corrugated_moments.K_m2*corrugated_moments.R_B*corrugated_backfill.gamma*D_h**2*H_e
  M_L:
    name: {ko: 활하중에 의한 휨모멘트, en: Moment from live load}
    unit: kN*m/m
    min: 0
    value: corrugated_moments.K_m3*R_U*D_h*corrugated_loads.axle_load/k_4
  M_f:
    name: {ko: 완공 후 휨모멘트, en: Moment once complete}
    unit: kN*m/m
    min: 0
    value: corrugated_loads.alpha_D*abs(M_1 + M_D) + corrugated_loads.alpha_L*M_L*(1 + corrugated_loads.i)
    at_least: corrugated_loads.alpha_IV*abs(M_1 + M_D)
  P_pf: {name: {ko: 소성압축강도, en: Plastic thrust}, unit: kN/m, value: phi_h*corrugated_plate.A*corrugated_plate.F_y}
  M_pf: {name: {ko: 소성모멘트강도, en: Plastic moment}, unit: kN*m/m, value: phi_h*corrugated_plate.Z*corrugated_plate.F_y}
requirements:
  hinge:
    name: {ko: 완공 후 소성힌지, en: Hinge once complete}
    eq: 8.4.2.5.3-1
    require: (corrugated_thrust.T_f/P_pf)**2 + M_f/M_pf <= 1
examples:
  - source: computed from the text; with no live load, combination IV governs
    tolerance: 0.0001
    given: {corrugated_arch_shape.D_h: 8 m, corrugated_arch_shape.D_v: 7 m, corrugated_backfill.E_s: 12 MPa,
            corrugated_backfill.gamma: 20 kN/m^3, corrugated_plate.corrugation: deep, corrugated_plate.A: 6.5 mm^2/mm,
            corrugated_plate.I: 16000 mm^4/mm, corrugated_plate.Z: 290 mm^3/mm, corrugated_plate.F_y: 275 MPa,
            corrugated_loads.axle_load: 192 kN, corrugated_loads.wheels: 4, corrugated_thrust.T_f: 500 kN/m}
    cases:
      - given: {corrugated_backfill.cover: 2 m}
        expect: {applies: true, H_e: 2 m, k_4: 4.3 m, M_D: -11.5177 kN*m/m, M_L: 5.65117 kN*m/m, M_f: 11.7406 kN*m/m,
                 M_pf: 67.7875 kN*m/m, P_pf: 1519.37 kN/m, hinge: 0.281493}
      - {given: {corrugated_backfill.cover: 5 m}, expect: {H_e: 4 m, k_4: 4.9 m, M_f: 17.8886 kN*m/m}}
      - {given: {corrugated_backfill.cover: 3.1 m}, expect: {k_4: 4.9 m}}
      - {given: {corrugated_backfill.cover: 5 m, corrugated_loads.axle_load: 0 kN}, expect: {M_f: 14.2822 kN*m/m}}
      - {given: {corrugated_plate.corrugation: standard}, expect: {applies: false}}
