# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_negative_flexure
clause: 6.3.1.8.1
title: {ko: 부모멘트부 합성단면과 비합성단면의 휨강도, en: Composite sections in negative bending and noncomposite sections}
applies: girder_moments.loaded and not girder_stresses.positive_composite
quantities:
  phi_f: girder_factors.phi_f
  R_h: hybrid_factor.R_h
  f_c: girder_stresses.f_c
  f_t: girder_stresses.f_t
  F_nc: girder_flange_buckling.F_nc
  F_nt:
    name: {ko: 인장플랜지의 공칭휨강도, en: Nominal resistance of the tension flange}
    unit: MPa
    clause: 6.3.1.8.3
    eq: 6.3.1.8.3-1
    value: R_h*girder_stresses.F_yt
  compression_braced:
    name: {ko: 압축플랜지가 연속적으로 횡지지된다, en: The compression flange is continuously braced}
    type: flag
    value: girder_stresses.top_compressed and flange_lateral_bending.top_braced
  tension_braced:
    name: {ko: 인장플랜지가 연속적으로 횡지지된다, en: The tension flange is continuously braced}
    type: flag
    value: not girder_stresses.top_compressed and flange_lateral_bending.top_braced
includes:
  - {use: girder_unbraced_length, when: not compression_braced}
requirements:
  compression_flange:
    name: {ko: 압축플랜지의 휨, en: Flexure of the compression flange}
    cases:
      - {when: compression_braced, eq: 6.3.1.8.1-3, require: f_c <= phi_f*R_h*girder_stresses.F_yc}
      - {eq: 6.3.1.8.1-1, require: f_c + flange_lateral_bending.f_lc/3 <= phi_f*F_nc}
  tension_flange:
    name: {ko: 인장플랜지의 휨, en: Flexure of the tension flange}
    cases:
      - {when: tension_braced, require: f_t <= phi_f*R_h*girder_stresses.F_yt}
      - {eq: 6.3.1.8.1-2, require: f_t + flange_lateral_bending.f_lt/3 <= phi_f*F_nt}
examples:
  - source: computed from the text, for a noncomposite hybrid girder
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 450 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 450 MPa,
            girder.alignment: straight, girder.composite: false, girder_moments.M_D1: 1500 kN*m,
            girder_moments.M_D2: 500 kN*m, girder_moments.M_LL: 1500 kN*m, L_b: 6000 mm,
            flange_lateral_bending.f_l_top: 30 MPa, flange_lateral_bending.f_l_bot: 45 MPa, girder_factors.phi_f: 0.95}
    cases:
      - expect: {F_nt: 441.95 MPa, compression_flange: 0.44627, tension_flange: 0.30012,
                 girder_unbraced_length.reverse_curvature: manual}
      - given: {flange_lateral_bending.top_braced: true}
        expect: {compression_flange: 0.32641, tension_flange: 0.30012}
      - given: {flange_lateral_bending.top_braced: true, girder_moments.M_D1: -1500 kN*m,
                girder_moments.M_D2: -500 kN*m, girder_moments.M_LL: -1500 kN*m}
        expect: {compression_flange: 0.344, tension_flange: 0.32641}
  - source: computed from the text, for a composite girder over a pier
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 28 mm, girder.D: 1800 mm, girder.t_w: 14 mm, girder.b_f_bot: 550 mm,
            girder.t_f_bot: 36 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.alignment: straight, girder.b_s: 2500 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
            girder.A_rt: 4100 mm^2, girder.A_rb: 2050 mm^2, girder.c_rt: 60 mm, girder.c_rb: 180 mm, F_yr: 400 MPa,
            L_b: 6000 mm, flange_lateral_bending.f_l_top: 30 MPa, flange_lateral_bending.f_l_bot: 45 MPa}
    cases:
      - given: {girder_moments.M_D1: -3500 kN*m, girder_moments.M_D2: -1000 kN*m, girder_moments.M_LL: -4000 kN*m}
        expect: {applies: true, compression_flange: 0.65593, tension_flange: 0.62157}
      - given: {girder_moments.M_D1: -3500 kN*m, girder_moments.M_D2: -1000 kN*m, girder_moments.M_LL: -11000 kN*m}
        expect: {compression_flange: fail, tension_flange: fail}
      - given: {girder_moments.M_D1: 2000 kN*m, girder_moments.M_D2: 500 kN*m, girder_moments.M_LL: 3000 kN*m}
        expect: {applies: false}
