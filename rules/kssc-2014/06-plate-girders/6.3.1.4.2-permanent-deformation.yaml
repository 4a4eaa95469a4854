# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_permanent_deformation
clause: 6.3.1.4.2
title: {ko: 영구처짐, en: Permanent deformation}
# girder_service applies this clause with the service moments.
quantities:
  R_h: hybrid_factor.R_h
  f_top: girder_stresses.f_top
  f_bot: girder_stresses.f_bot
  f_c: girder_stresses.f_c
  f_deck: girder_stresses.f_deck
  F_crw: web_bend_buckling.F_crw
  f_l_upper:
    name: {ko: 상부플랜지의 횡방향 휨응력, en: Lateral bending stress in the top flange}
    unit: MPa
    min: 0
    cases:
      - {when: girder_stresses.top_compressed, value: flange_lateral_bending.f_lc}
      - {value: flange_lateral_bending.f_lt}
  f_l_lower:
    name: {ko: 하부플랜지의 횡방향 휨응력, en: Lateral bending stress in the bottom flange}
    unit: MPa
    min: 0
    cases:
      - {when: girder_stresses.top_compressed, value: flange_lateral_bending.f_lt}
      - {value: flange_lateral_bending.f_lc}
includes: [flange_lateral_bending]
requirements:
  top_flange:
    name: {ko: 사용한계상태의 상부플랜지 응력, en: Service stress in the top flange}
    cases:
      - {when: girder.composite, eq: 6.3.1.4.2-1, require: abs(f_top) <= 0.95*R_h*girder.F_y_top}
      - {eq: 6.3.1.4.2-3, require: abs(f_top) + f_l_upper/2 <= 0.80*R_h*girder.F_y_top}
  bottom_flange:
    name: {ko: 사용한계상태의 하부플랜지 응력, en: Service stress in the bottom flange}
    cases:
      - {when: girder.composite, eq: 6.3.1.4.2-2, require: abs(f_bot) + f_l_lower/2 <= 0.95*R_h*girder.F_y_bot}
      - {require: abs(f_bot) + f_l_lower/2 <= 0.80*R_h*girder.F_y_bot}
  deck:
    name: {ko: 사용한계상태의 바닥판 압축응력, en: Service compression in the deck}
    when: girder.shored and girder_stresses.positive_composite and girder_flexure.compact
    require: f_deck <= 0.6*f_ck
  web:
    name: {ko: 사용한계상태의 웨브 휨좌굴, en: Bend-buckling of the web in service}
    eq: 6.3.1.4.2-4
    when: not (girder_stresses.positive_composite and girder.D/girder.t_w <= 150)
    require: f_c <= F_crw
examples:
  - source: computed from the text, for a noncomposite hybrid girder
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 450 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 450 MPa,
            girder.alignment: straight, girder.composite: false, girder_moments.M_D1: 1500 kN*m,
            girder_moments.M_D2: 500 kN*m, girder_moments.M_LL: 1500 kN*m, L_b: 6000 mm,
            flange_lateral_bending.f_l_top: 30 MPa, flange_lateral_bending.f_l_bot: 45 MPa}
    cases:
      - {expect: {top_flange: 0.43357, bottom_flange: 0.37761, web: 0.57452}}
      - given: {girder_moments.M_D1: -1500 kN*m, girder_moments.M_D2: -500 kN*m, girder_moments.M_LL: -1500 kN*m}
        expect: {top_flange: 0.43004, bottom_flange: 0.37761, web: 0.29622}
  - source: computed from the text, for a composite girder
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.alignment: straight, girder.b_s: 2500 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
            girder.A_rt: 4100 mm^2, girder.A_rb: 2050 mm^2, girder.c_rt: 60 mm, girder.c_rb: 180 mm, F_yr: 400 MPa,
            L_b: 6000 mm, f_ck: 30 MPa, flange_lateral_bending.f_l_bot: 45 MPa, girder_moments.M_D1: 2500 kN*m,
            girder_moments.M_D2: 700 kN*m, girder_moments.M_LL: 3000 kN*m}
    cases:
      - {expect: {top_flange: 0.35357, bottom_flange: 0.5609, web: not-applicable, deck: not-applicable}}
      - {given: {girder.F_y_bot: 450 MPa}, expect: {top_flange: 0.36008, bottom_flange: 0.45062, web: not-applicable}}
      - given: {girder.t_w: 11.8 mm, girder.stiffener_level: 400 mm}
        expect: {top_flange: 0.35481, bottom_flange: 0.56279, web: 0.33707}
      - given: {girder.shored: true, girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 3000 kN*m,
                girder_moments.M_LL: 3000 kN*m}
        expect: {deck: 0.35671}
      - given: {girder.shored: true, girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 3000 kN*m,
                girder_moments.M_LL: 3000 kN*m, girder.alignment: kinked}
        expect: {deck: not-applicable}
      - given: {girder.shored: true, girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: -2000 kN*m,
                girder_moments.M_LL: -2000 kN*m}
        expect: {top_flange: 0.30619, bottom_flange: 0.40382, web: 0.42057, deck: not-applicable}
