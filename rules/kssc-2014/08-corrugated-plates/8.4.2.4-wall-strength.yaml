# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_wall
clause: "8.4.2.4"
title: {ko: 파형강판의 설계좌굴강도, en: Buckling stress of a corrugated wall}
quantities:
  R: {name: {ko: 곡률반경, en: Radius of the wall}, unit: mm, typical: [1000, 15000]}
  E_m: {name: {ko: 뒤채움 흙의 탄성계수, en: Modulus of the backfill}, unit: MPa, typical: [2, 30]}
  lambda: {name: {ko: 좌굴계수, en: Buckling factor}, typical: [1.22, 1.8]}
  F_y: corrugated_plate.F_y
  r: corrugated_plate.r
  rho: corrugated_buckling.rho
  F_m: corrugated_buckling.F_m
  phi_t: corrugated_factors.phi_t
  K:
    name: {ko: 흙에 대한 상대강성계수, en: Stiffness relative to the soil}
    value: lambda*(E*corrugated_plate.I/(E_m*R**3))**0.25
  R_e: {name: {ko: 등가곡률반경, en: Equivalent radius}, unit: mm, value: r/K*sqrt(6*E*rho/F_y)}
  f_b:
    name: {ko: 설계좌굴강도, en: Design buckling stress}
    unit: MPa
    cases:
      - {when: R <= R_e, eq: 8.4.2.4-2, value: phi_t*F_m*(F_y - F_y**2/(12*E*rho)*(K*R/r)**2)}
      - {when: R > R_e, eq: 8.4.2.4-3, value: 3*phi_t*rho*F_m*E/(K*R/r)**2}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {E_m: 8 MPa, lambda: 1.3, corrugated_plate.I: 2500 mm^4/mm, r: 19 mm, F_y: 275 MPa, rho: 0.8, F_m: 0.9}
    cases:
      - {given: {R: 3000 mm}, expect: {K: 0.286915, R_e: 3961.24 mm, f_b: 141.217 MPa}}
      - {given: {R: 12000 mm}, expect: {K: 0.10144, R_e: 11204.1 mm, f_b: 86.3029 MPa}}
