# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_appendix_buckling
clause: A6.3
title: {ko: 압축플랜지 항복기준 휨저항강도, en: Flexural resistance at the compression flange}
quantities:
  D: girder.D
  t_w: girder.t_w
  b_fc: girder_stresses.b_fc
  t_fc: girder_stresses.t_fc
  b_ft: girder_stresses.b_ft
  t_ft: girder_stresses.t_ft
  F_yc: girder_stresses.F_yc
  S_xc: girder_yield_moment.S_xc
  C_b:
    name: {ko: 모멘트 보정계수, en: Moment gradient factor}
    cases:
      - {when: girder_unbraced_length.stepped or girder_stress_gradient.unbraced_cantilever, value: 1.0}
      - {value: girder_moment_gradient.C_b}
  M_max:
    name: {ko: 휨저항강도의 상한, en: Greatest flexural resistance}
    unit: kN*m
    value: girder_web_plastification.R_pc*girder_yield_moment.M_yc
  F_yr:
    name: {ko: 잔류응력을 고려한 항복 시작 응력, en: Flange stress at first yield with residual stress}
    unit: MPa
    value: min(0.7*F_yc, hybrid_factor.R_h*girder_stresses.F_yt*girder_yield_moment.S_xt/S_xc, girder.F_yw)
    at_least: 0.5*F_yc
  rolled_girder: {name: {ko: 압연형강 여부, en: The girder is a rolled shape}, type: flag, default: false}
  k_c:
    name: {ko: 플랜지 국부좌굴계수, en: Flange local buckling coefficient}
    cases:
      - {when: rolled_girder, value: 0.76}
      - {eq: A6.3.2-6, value: 4/sqrt(D/t_w), at_least: 0.35, at_most: 0.76}
  lambda_f: {name: {ko: 압축플랜지의 세장비, en: Slenderness of the compression flange}, eq: A6.3.2-3, value: b_fc/(2*t_fc)}
  lambda_pf:
    name: {ko: 조밀 플랜지의 세장비 한계, en: Limit for a compact flange}
    eq: A6.3.2-4
    value: girder_flange_buckling.lambda_pf
  lambda_rf:
    name: {ko: 비조밀 플랜지의 세장비 한계, en: Limit for a noncompact flange}
    eq: A6.3.2-5
    value: 0.95*sqrt(E*k_c/F_yr)
  M_nc_local:
    name: {ko: 국부좌굴강도, en: Flange local buckling}
    unit: kN*m
    clause: A6.3.2
    printed: M_nc
    cases:
      - when: lambda_f <= lambda_pf
        means: {ko: 플랜지 국부좌굴이 생기지 않는 구간, en: no flange local buckling}
        eq: A6.3.2-1
        value: M_max
      - means: {ko: 비탄성 플랜지 국부좌굴 구간, en: inelastic flange local buckling}
        eq: A6.3.2-2
        value: (1 - (1 - F_yr*S_xc/M_max)*(lambda_f - lambda_pf)/(lambda_rf - lambda_pf))*M_max
    guards:
      - require: lambda_f <= 12
        else: fail
        why: {ko: 플랜지 세장비가 6.3.1.2.2의 한계 12를 넘는다., en: The flange is more slender than the 12 that 6.3.1.2.2 allows.}
  h: {name: {ko: 플랜지 중심선 사이의 높이, en: Depth between the centres of the flanges}, unit: mm, value: D + (t_fc + t_ft)/2}
  J:
    name: {ko: 순수비틀림상수, en: St Venant torsion constant}
    unit: mm^4
    eq: A6.3.3-9
    value: D*t_w**3/3 + b_fc*t_fc**3/3*(1 - 0.63*t_fc/b_fc) + b_ft*t_ft**3/3*(1 - 0.63*t_ft/b_ft)
  r_t:
    name: {ko: 횡비틀림좌굴에 대한 유효회전반경, en: Effective radius of gyration}
    unit: mm
    eq: A6.3.3-10
    value: girder_flange_buckling.r_t
  L_p: {eq: A6.3.3-4, value: girder_flange_buckling.L_p}
  L_r: {eq: A6.3.3-5, value: 1.95*r_t*E/F_yr*sqrt(J/(S_xc*h))*sqrt(1 + sqrt(1 + 6.76*(F_yr/E*S_xc*h/J)**2))}
  F_cr: {eq: A6.3.3-8, when: L_b > 0, value: C_b*pi**2*E/(L_b/r_t)**2*sqrt(1 + 0.078*J/(S_xc*h)*(L_b/r_t)**2)}
  M_nc_uniform:
    name: {ko: 균일 단면의 횡비틀림좌굴강도, en: Lateral-torsional buckling of a uniform length}
    unit: kN*m
    clause: A6.3.3
    printed: M_nc
    cases:
      - when: L_b <= L_p
        means: {ko: 횡비틀림좌굴이 생기지 않는 구간, en: no lateral-torsional buckling}
        eq: A6.3.3-1
        value: M_max
      - when: L_p < L_b <= L_r
        means: {ko: 비탄성 횡비틀림좌굴 구간, en: inelastic lateral-torsional buckling}
        eq: A6.3.3-2
        value: C_b*(1 - (1 - F_yr*S_xc/M_max)*(L_b - L_p)/(L_r - L_p))*M_max
        at_most: M_max
      - when: L_b > L_r
        means: {ko: 탄성 횡비틀림좌굴 구간, en: elastic lateral-torsional buckling}
        eq: A6.3.3-3
        value: F_cr*S_xc
        at_most: M_max
        jump: 0.2%
  M_nc_lateral:
    name: {ko: 횡비틀림좌굴강도, en: Lateral-torsional buckling}
    unit: kN*m
    clause: A6.3.3
    printed: M_nc
    cases:
      - when: girder_unbraced_length.stepped
        value: M_nc_uniform
        at_most: girder_unbraced_length.F_nc_weakest*S_xc
        overrides: true
      - {when: C_b > 1, value: girder_appendix_plateau.M_nc}
      - {value: M_nc_uniform}
  M_nc:
    name: {ko: 압축플랜지 항복기준 공칭휨강도, en: Nominal resistance at the compression flange}
    unit: kN*m
    clause: A6.3.1
    least: [M_nc_local, M_nc_lateral]
examples:
  - source: computed from the text, for a noncomposite hybrid girder
    tolerance: 0.0001
    given: {girder.b_f_top: 420 mm, girder.t_f_top: 20 mm, girder.D: 1200 mm, girder.t_w: 12 mm, girder.b_f_bot: 450 mm,
            girder.t_f_bot: 28 mm, girder.F_y_top: 380 MPa, girder.F_yw: 315 MPa, girder.F_y_bot: 355 MPa,
            girder.composite: false, girder_moments.M_D1: 1000 kN*m, girder_moments.M_D2: 300 kN*m,
            girder_moments.M_LL: 900 kN*m}
    cases:
      - given: {L_b: 6000 mm}
        expect: {M_max: 5374.5 kN*m, F_yr: 266 MPa, k_c: 0.4, lambda_f: 10.5, lambda_pf: 8.8261, lambda_rf: 16.68,
                 M_nc_local: 4998.1 kN*m, h: 1224 mm, J: 4941322 mm^4, r_t: 105.49 mm, L_p: 2450.3 mm, L_r: 9623.2 mm,
                 M_nc_lateral: 4500.6 kN*m, M_nc: 4500.6 kN*m}
      - {given: {L_b: 2380 mm}, expect: {M_nc_lateral: 5374.5 kN*m, M_nc: 4998.1 kN*m}}
      - {given: {L_b: 2520 mm}, expect: {M_nc_lateral: 5357.3 kN*m, M_nc: 4998.1 kN*m}}
      - {given: {L_b: 9330 mm}, expect: {M_nc_lateral: 3680.8 kN*m, M_nc: 3680.8 kN*m}}
      - {given: {L_b: 9910 mm}, expect: {M_nc_lateral: 3414.2 kN*m, M_nc: 3414.2 kN*m}}
      - given: {L_b: 6000 mm, girder_stress_gradient.C_b: 1.03}
        expect: {F_cr: 667.99 MPa, M_nc_uniform: 4635.6 kN*m, M_nc_lateral: 4635.6 kN*m}
      - given: {L_b: 4000 mm, girder_stress_gradient.C_b: 1.5}
        expect: {F_cr: 2145.9 MPa, M_nc_uniform: 5374.5 kN*m, M_nc_lateral: 5374.5 kN*m}
      - given: {L_b: 10500 mm, girder_stress_gradient.C_b: 2.3}
        expect: {F_cr: 520.96 MPa, M_nc_uniform: 5374.5 kN*m, M_nc_lateral: 5374.5 kN*m}
      - given: {L_b: 14000 mm, girder_stress_gradient.C_b: 1.3}
        expect: {F_cr: 177.27 MPa, M_nc_uniform: 2404.8 kN*m, M_nc_lateral: 2404.8 kN*m}
      - given: {L_b: 9000 mm, girder_moment_gradient.M_brace_2: 2200 kN*m, girder_moment_gradient.M_brace_0: 1200 kN*m,
                girder_moment_gradient.M_mid: 1850 kN*m}
        expect: {C_b: 1.1736, M_nc: 4414.9 kN*m}
      - given: {L_b: 6000 mm, girder_stress_gradient.C_b: 1.5, girder_stress_gradient.unbraced_cantilever: true}
        expect: {C_b: 1, M_nc: 4500.6 kN*m}
      - given: {L_b: 6000 mm, girder_stress_gradient.C_b: 1.5, girder_unbraced_length.F_nc_weakest: 400 MPa}
        expect: {C_b: 1, M_nc: 4500.6 kN*m}
      - {given: {L_b: 6000 mm, girder_unbraced_length.F_nc_weakest: 250 MPa}, expect: {M_nc: 3391.5 kN*m}}
      - {given: {rolled_girder: true}, expect: {k_c: 0.76, M_nc_local: 5165.8 kN*m}}
      - {given: {girder.t_f_top: 24 mm}, expect: {M_nc_local: 6102.3 kN*m}}
      - {given: {girder.t_f_top: 23 mm}, expect: {M_nc_local: 5845.3 kN*m}}
      - {given: {girder.b_f_top: 480 mm}, expect: {M_nc_local: 5110.4 kN*m}}
      - {given: {girder.F_yw: 250 MPa}, expect: {F_yr: 250 MPa}}
      - {given: {girder.t_f_top: 50 mm, girder.t_f_bot: 20 mm}, expect: {F_yr: 213.28 MPa}}
      - given: {girder.b_f_top: 600 mm, girder.t_f_top: 70 mm, girder.b_f_bot: 300 mm, girder.t_f_bot: 16 mm}
        expect: {F_yr: 190 MPa}
      - {given: {girder.D: 500 mm, girder.t_w: 20 mm}, expect: {k_c: 0.76}}
      - {given: {girder.D: 1600 mm}, expect: {k_c: 0.35}}
      - {given: {girder.b_f_top: 486 mm}, expect: {M_nc_local: fail}}
