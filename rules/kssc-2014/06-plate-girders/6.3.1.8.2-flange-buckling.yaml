# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_flange_buckling
clause: 6.3.1.8.2
title: {ko: 압축플랜지의 휨저항강도, en: Flexural resistance of the compression flange}
quantities:
  b_fc: girder_stresses.b_fc
  t_fc: girder_stresses.t_fc
  F_yc: girder_stresses.F_yc
  D_c: girder_stresses.D_c
  t_w: girder.t_w
  F_yw: girder.F_yw
  R_b: load_shedding.R_b
  R_h: hybrid_factor.R_h
  C_b:
    name: {ko: 모멘트 보정계수, en: Moment gradient factor}
    cases:
      - {when: girder_unbraced_length.stepped or girder_stress_gradient.unbraced_cantilever, value: 1.0}
      - {value: girder_stress_gradient.C_b}
  F_max: {name: {ko: 압축플랜지 강도의 상한, en: Greatest resistance of the flange}, unit: MPa, value: R_b*R_h*F_yc}
  F_yr:
    name: {ko: 잔류응력을 고려한 항복 시작 응력, en: Flange stress at first yield with residual stress}
    unit: MPa
    value: min(0.7*F_yc, F_yw)
    at_least: 0.5*F_yc
  lambda_f:
    name: {ko: 압축플랜지의 세장비, en: Slenderness of the compression flange}
    eq: 6.3.1.8.2-3
    value: b_fc/(2*t_fc)
    erratum: {ko: 원문의 b_f와 t_f는 압축플랜지의 것이다., en: The printed b_f and t_f are those of the compression flange.}
  lambda_pf: {name: {ko: 조밀 플랜지의 세장비 한계, en: Limit for a compact flange}, eq: 6.3.1.8.2-4, value: 0.38*sqrt(E/F_yc)}
  lambda_rf:
    name: {ko: 비조밀 플랜지의 세장비 한계, en: Limit for a noncompact flange}
    eq: 6.3.1.8.2-5
    value: 0.56*sqrt(E/F_yr)
  F_nc_local:
    name: {ko: 국부좌굴강도, en: Flange local buckling}
    unit: MPa
    printed: F_nc
    cases:
      - when: lambda_f <= lambda_pf
        means: {ko: 플랜지 국부좌굴이 생기지 않는 구간, en: no flange local buckling}
        eq: 6.3.1.8.2-1
        value: F_max
      - means: {ko: 비탄성 플랜지 국부좌굴 구간, en: inelastic flange local buckling}
        eq: 6.3.1.8.2-2
        value: (1 - (1 - F_yr/(R_h*F_yc))*(lambda_f - lambda_pf)/(lambda_rf - lambda_pf))*F_max
    guards:
      - require: lambda_f <= 12
        else: fail
        why: {ko: 플랜지 세장비가 6.3.1.2.2의 한계 12를 넘는다., en: The flange is more slender than the 12 that 6.3.1.2.2 allows.}
  r_t:
    name: {ko: 횡비틀림좌굴에 대한 유효회전반경, en: Effective radius of gyration}
    unit: mm
    eq: 6.3.1.8.2-14
    value: b_fc/sqrt(12*(1 + D_c*t_w/(3*b_fc*t_fc)))
  L_p: {eq: 6.3.1.8.2-9, value: 1.0*r_t*sqrt(E/F_yc)}
  L_r: {eq: 6.3.1.8.2-10, value: pi*r_t*sqrt(E/F_yr)}
  F_cr: {eq: 6.3.1.8.2-13, value: C_b*R_b*pi**2*E/(L_b/r_t)**2}
  F_nc_uniform:
    name: {ko: 균일 단면의 횡비틀림좌굴강도, en: Lateral-torsional buckling of a uniform length}
    unit: MPa
    printed: F_nc
    cases:
      - when: L_b <= L_p
        means: {ko: 횡비틀림좌굴이 생기지 않는 구간, en: no lateral-torsional buckling}
        eq: 6.3.1.8.2-6
        value: F_max
      - when: L_p < L_b <= L_r
        means: {ko: 비탄성 횡비틀림좌굴 구간, en: inelastic lateral-torsional buckling}
        eq: 6.3.1.8.2-7
        value: C_b*(1 - (1 - F_yr/(R_h*F_yc))*(L_b - L_p)/(L_r - L_p))*F_max
        at_most: F_max
      - when: L_b > L_r
        means: {ko: 탄성 횡비틀림좌굴 구간, en: elastic lateral-torsional buckling}
        eq: 6.3.1.8.2-8
        value: F_cr
        at_most: F_max
  F_nc_lateral:
    name: {ko: 횡비틀림좌굴강도, en: Lateral-torsional buckling}
    unit: MPa
    printed: F_nc
    cases:
      - when: girder_unbraced_length.stepped
        value: F_nc_uniform
        at_most: girder_unbraced_length.F_nc_weakest
        overrides: true
      - {when: C_b > 1, value: girder_buckling_plateau.F_nc}
      - {value: F_nc_uniform}
  F_nc:
    name: {ko: 압축플랜지의 공칭휨강도, en: Nominal resistance of the compression flange}
    unit: MPa
    least: [F_nc_local, F_nc_lateral]
examples:
  - source: computed from the text, for a noncomposite hybrid girder with a slender web
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 450 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 450 MPa,
            girder.composite: false, girder_moments.M_D1: 1500 kN*m, girder_moments.M_D2: 500 kN*m,
            girder_moments.M_LL: 1500 kN*m}
    cases:
      - given: {L_b: 6000 mm}
        expect: {F_max: 416.79 MPa, F_yr: 315 MPa, lambda_f: 10.227, lambda_pf: 8.1106, lambda_rf: 14.286,
                 F_nc_local: 375.76 MPa, r_t: 109.61 mm, L_p: 2339.5 mm, L_r: 8784.7 mm, F_nc_lateral: 348.8 MPa,
                 F_nc: 348.8 MPa}
      - {given: {L_b: 2270 mm}, expect: {F_nc_lateral: 416.79 MPa, F_nc: 375.76 MPa}}
      - {given: {L_b: 2410 mm}, expect: {F_nc_lateral: 415.49 MPa, F_nc: 375.76 MPa}}
      - {given: {L_b: 8520 mm}, expect: {F_nc_lateral: 301.99 MPa, F_nc: 301.99 MPa}}
      - {given: {L_b: 9050 mm}, expect: {F_nc_lateral: 279.91 MPa, F_nc: 279.91 MPa}}
      - given: {L_b: 6000 mm, girder_stress_gradient.C_b: 1.03}
        expect: {F_cr: 655.93 MPa, F_nc_uniform: 359.26 MPa, F_nc_lateral: 359.26 MPa}
      - given: {L_b: 4000 mm, girder_stress_gradient.C_b: 1.5}
        expect: {F_cr: 2149.3 MPa, F_nc_uniform: 416.79 MPa, F_nc_lateral: 416.79 MPa}
      - given: {L_b: 9000 mm, girder_stress_gradient.C_b: 2.3}
        expect: {F_cr: 650.97 MPa, F_nc_uniform: 416.79 MPa, F_nc_lateral: 416.79 MPa}
      - given: {L_b: 12000 mm, girder_stress_gradient.C_b: 1.3}
        expect: {F_cr: 206.97 MPa, F_nc_uniform: 206.97 MPa, F_nc_lateral: 206.97 MPa}
      - given: {L_b: 6000 mm, girder_stress_gradient.C_b: 1.5, girder_stress_gradient.unbraced_cantilever: true}
        expect: {C_b: 1, F_nc: 348.8 MPa}
      - given: {L_b: 6000 mm, girder_stress_gradient.C_b: 1.5, girder_unbraced_length.F_nc_weakest: 400 MPa}
        expect: {C_b: 1, F_nc: 348.8 MPa}
      - {given: {L_b: 6000 mm, girder_unbraced_length.F_nc_weakest: 250 MPa}, expect: {F_nc: 250 MPa}}
      - {given: {L_b: 6000 mm, girder_unbraced_length.section_changes: true}, expect: {F_nc: incomplete}}
      - {given: {girder.t_f_top: 28 mm}, expect: {F_nc_local: 427.11 MPa}}
      - {given: {girder.t_f_top: 27 mm}, expect: {F_nc_local: 421.21 MPa}}
      - {given: {girder.b_f_top: 528 mm}, expect: {F_nc_local: 346.64 MPa}}
      - {given: {girder.F_yw: 300 MPa}, expect: {F_yr: 300 MPa, F_nc_local: 366.29 MPa}}
      - {given: {girder.F_yw: 215 MPa}, expect: {F_yr: 225 MPa}}
      - {given: {girder.b_f_top: 535 mm}, expect: {F_nc_local: fail}}
