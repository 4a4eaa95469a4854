# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_construction_flexure
clause: 6.3.1.3.2
title: {ko: 한 시공단계의 휨, en: Flexure at one stage of construction}
# girder_construction applies this clause with the moments and bracing of each stage.
quantities:
  phi_f: girder_factors.phi_f
  R_h: hybrid_factor.R_h
  f_c: girder_stresses.f_c
  f_t: girder_stresses.f_t
  f_lc: flange_lateral_bending.f_lc
  f_lt: flange_lateral_bending.f_lt
  F_yc: girder_stresses.F_yc
  F_yt: girder_stresses.F_yt
  F_crw: web_bend_buckling.F_crw
  compression_braced: girder_negative_flexure.compression_braced
  F_nc:
    name: {ko: 압축플랜지의 공칭휨강도, en: Nominal resistance of the compression flange}
    unit: MPa
    value: girder_flange_buckling.F_nc
    erratum:
      ko: 원문은 F_nc의 출처를 적지 않는다. 6.3.1.8.2에서 R_b = 1로 구한다.
      en: The text does not say where F_nc comes from; it is that of 6.3.1.8.2 with R_b = 1.
includes:
  - flange_lateral_bending
  - girder_net_section
  - {use: girder_unbraced_length, when: not compression_braced}
requirements:
  compression_yield:
    name: {ko: 시공 중 압축플랜지의 항복, en: Yielding of the compression flange in construction}
    cases:
      - {when: compression_braced, eq: 6.3.1.3.2-5, require: f_c <= phi_f*R_h*F_yc}
      - {eq: 6.3.1.3.2-1, require: f_c + f_lc <= phi_f*R_h*F_yc, jump: 100%}
  compression_buckling:
    name: {ko: 시공 중 압축플랜지의 좌굴, en: Buckling of the compression flange in construction}
    eq: 6.3.1.3.2-2
    when: not compression_braced
    require: f_c + f_lc/3 <= phi_f*F_nc
  web_buckling:
    name: {ko: 시공 중 웨브의 휨좌굴, en: Bend-buckling of the web in construction}
    eq: 6.3.1.3.2-3
    when: not load_shedding.stocky and (girder_stresses.bare or not compression_braced)
    require: f_c <= phi_f*F_crw
  tension_yield:
    name: {ko: 시공 중 인장플랜지의 항복, en: Yielding of the tension flange in construction}
    eq: 6.3.1.3.2-4 # a continuously braced flange has no lateral stress, which gives eq. 6.3.1.3.2-5
    require: f_t + f_lt <= phi_f*R_h*F_yt
examples:
  - source: computed from the text, for a noncomposite hybrid girder
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 450 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 450 MPa,
            girder.alignment: straight, girder.composite: false, girder_moments.M_D1: 1500 kN*m,
            girder_moments.M_D2: 500 kN*m, girder_moments.M_LL: 1500 kN*m, L_b: 6000 mm,
            flange_lateral_bending.f_l_top: 30 MPa, flange_lateral_bending.f_l_bot: 45 MPa,
            load_shedding.constructing: true, girder_factors.phi_f: 0.95}
    cases:
      - expect: {F_nc: 369.85 MPa, compression_yield: 0.40262, compression_buckling: 0.4204, web_buckling: 0.60476,
                 tension_yield: 0.37158, girder_unbraced_length.reverse_curvature: manual}
      - given: {flange_lateral_bending.top_braced: true}
        expect: {compression_yield: 0.32641, compression_buckling: not-applicable, web_buckling: 0.60476,
                 tension_yield: 0.37158}
      - {given: {girder.t_w: 18 mm}, expect: {web_buckling: not-applicable}}
  - source: computed from the text, for a composite girder with a slender web
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 10 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.alignment: straight, girder.b_s: 2500 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
            girder.A_rt: 4100 mm^2, girder.A_rb: 2050 mm^2, girder.c_rt: 60 mm, girder.c_rb: 180 mm, F_yr: 400 MPa,
            L_b: 6000 mm, load_shedding.constructing: true}
    cases:
      - given: {girder_moments.M_D1: 3000 kN*m, girder_moments.M_D2: 0 kN*m, girder_moments.M_LL: 300 kN*m}
        expect: {compression_yield: 0.35056, compression_buckling: not-applicable, web_buckling: not-applicable,
                 tension_yield: 0.2966}
      - given: {girder_moments.M_D1: -3000 kN*m, girder_moments.M_D2: 0 kN*m, girder_moments.M_LL: -800 kN*m}
        expect: {compression_yield: 0.3421, compression_buckling: 0.37939, web_buckling: 0.65105,
                 tension_yield: 0.40677}
