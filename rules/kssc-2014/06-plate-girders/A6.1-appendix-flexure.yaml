# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_appendix_flexure
clause: A6.1
title: {ko: 조밀 또는 비조밀 웨브를 갖는 직선 I-거더의 휨강도, en: Straight I-girders with compact or noncompact webs}
applies: girder_moments.loaded and not girder_stresses.positive_composite
quantities:
  phi_f: girder_factors.phi_f
  M_u: girder_moments.M_u
  M_yc: girder_yield_moment.M_yc
  M_yt: girder_yield_moment.M_yt
  S_xc: girder_yield_moment.S_xc
  S_xt: girder_yield_moment.S_xt
  R_pc: girder_web_plastification.R_pc
  R_pt: girder_web_plastification.R_pt
  M_nc: girder_appendix_buckling.M_nc
  M_nt:
    name: {ko: 인장플랜지 항복기준 공칭휨강도, en: Nominal resistance at the tension flange}
    unit: kN*m
    clause: A6.4
    eq: A6.4-1
    value: R_pt*M_yt
    erratum: {ko: 기호 설명의 R_pc는 R_pt이다., en: The key to the equation lists R_pc for R_pt.}
includes:
  - {use: girder_unbraced_length, when: not girder_negative_flexure.compression_braced}
requirements:
  straight:
    name: {ko: 부록 A6은 직선교에만 적용한다, en: Appendix A6 is for straight bridges}
    kind: scope
    require: girder.alignment == "straight"
  skew:
    name: {ko: 부록 A6의 사각 한계, en: Skew for appendix A6}
    kind: scope
    require: girder_studs.skew < 20*deg
  steel:
    name: {ko: 부록 A6의 항복강도 한계, en: Yield strength for appendix A6}
    kind: scope
    require: max(girder.F_y_top, girder.F_yw, girder.F_y_bot) <= 455*MPa
  web:
    name: {ko: 부록 A6의 웨브 세장비 한계, en: Web slenderness for appendix A6}
    kind: scope
    eq: A6.1-1
    require: girder_web_plastification.lambda_w < girder_web_plastification.lambda_rw
  flanges:
    name: {ko: 부록 A6의 플랜지 단면2차모멘트비, en: Ratio of the flanges' inertias for appendix A6}
    kind: scope
    eq: A6.1-2
    require: girder_stresses.I_yc/girder_stresses.I_yt >= 0.3
  compression_flange:
    name: {ko: 불연속 횡지지된 압축플랜지의 휨, en: Flexure at a discretely braced compression flange}
    clause: A6.1.1
    eq: A6.1.1-1
    when: not girder_negative_flexure.compression_braced
    require: M_u + flange_lateral_bending.f_lc*S_xc/3 <= phi_f*M_nc
  tension_flange:
    name: {ko: 불연속 횡지지된 인장플랜지의 휨, en: Flexure at a discretely braced tension flange}
    clause: A6.1.2
    eq: A6.1.2-1
    when: not girder_negative_flexure.tension_braced
    require: M_u + flange_lateral_bending.f_lt*S_xt/3 <= phi_f*M_nt
  braced_compression_flange:
    name: {ko: 연속 횡지지된 압축플랜지의 휨, en: Flexure at a continuously braced compression flange}
    clause: A6.1.3
    eq: A6.1.3-1
    when: girder_negative_flexure.compression_braced
    require: M_u <= phi_f*R_pc*M_yc
  braced_tension_flange:
    name: {ko: 연속 횡지지된 인장플랜지의 휨, en: Flexure at a continuously braced tension flange}
    clause: A6.1.4
    eq: A6.1.4-1
    when: girder_negative_flexure.tension_braced
    require: M_u <= phi_f*R_pt*M_yt
examples:
  - source: computed from the text, for a noncomposite hybrid girder
    given: {girder.b_f_top: 420 mm, girder.t_f_top: 20 mm, girder.D: 1200 mm, girder.t_w: 12 mm, girder.b_f_bot: 450 mm,
            girder.t_f_bot: 28 mm, girder.F_y_top: 380 MPa, girder.F_yw: 315 MPa, girder.F_y_bot: 355 MPa,
            girder.alignment: straight, girder.composite: false, girder_moments.M_D1: 1000 kN*m,
            girder_moments.M_D2: 300 kN*m, girder_moments.M_LL: 900 kN*m, L_b: 6000 mm,
            flange_lateral_bending.f_l_top: 30 MPa, flange_lateral_bending.f_l_bot: 45 MPa, girder_studs.skew: 0 deg,
            girder_flexure.use_appendix: true, girder_factors.phi_f: 0.95}
    cases:
      - expect: {applies: true, straight: pass, web: pass, M_nt: 5945.8 kN*m, compression_flange: 0.55052,
                 tension_flange: 0.43458, braced_compression_flange: not-applicable,
                 braced_tension_flange: not-applicable, girder_unbraced_length.reverse_curvature: manual}
      - given: {flange_lateral_bending.top_braced: true}
        expect: {compression_flange: not-applicable, braced_compression_flange: 0.43089, tension_flange: 0.43458}
      - given: {flange_lateral_bending.top_braced: true, girder_moments.M_D1: -1000 kN*m,
                girder_moments.M_D2: -300 kN*m, girder_moments.M_LL: -900 kN*m}
        expect: {tension_flange: not-applicable, braced_tension_flange: 0.38948}
      - {given: {girder.alignment: kinked}, expect: {straight: out-of-scope}}
      - {given: {girder_studs.skew: 19.5 deg}, expect: {skew: pass}}
      - {given: {girder_studs.skew: 20 deg}, expect: {skew: out-of-scope}}
      - {given: {girder.F_y_top: 455 MPa}, expect: {steel: pass}}
      - {given: {girder.F_y_top: 460 MPa}, expect: {steel: out-of-scope}}
      - {given: {girder.F_yw: 460 MPa}, expect: {steel: out-of-scope}}
      - {given: {girder.F_y_bot: 460 MPa}, expect: {steel: out-of-scope}}
      - {given: {girder.t_w: 10.1 mm}, expect: {web: out-of-scope}}
      - {given: {girder.b_f_top: 339 mm}, expect: {flanges: pass}}
      - {given: {girder.b_f_top: 335 mm}, expect: {flanges: out-of-scope}}
  - source: computed from the text, for a composite girder over a pier
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 28 mm, girder.D: 1400 mm, girder.t_w: 16 mm, girder.b_f_bot: 550 mm,
            girder.t_f_bot: 36 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.alignment: straight, girder.b_s: 2500 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
            girder.A_rt: 4100 mm^2, girder.A_rb: 2050 mm^2, girder.c_rt: 60 mm, girder.c_rb: 180 mm, F_yr: 400 MPa,
            L_b: 6000 mm, flange_lateral_bending.f_l_top: 30 MPa, flange_lateral_bending.f_l_bot: 45 MPa,
            girder_studs.skew: 0 deg, girder_flexure.use_appendix: true}
    cases:
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -700 kN*m, girder_moments.M_LL: -3000 kN*m}
        expect: {M_nc: 11987 kN*m, M_nt: 13127 kN*m, compression_flange: 0.55932, braced_tension_flange: 0.4723,
                 tension_flange: not-applicable}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -700 kN*m, girder_moments.M_LL: -11000 kN*m}
        expect: {compression_flange: fail, braced_tension_flange: fail}
      - given: {girder_moments.M_D1: 2000 kN*m, girder_moments.M_D2: 500 kN*m, girder_moments.M_LL: 3000 kN*m}
        expect: {applies: false}
