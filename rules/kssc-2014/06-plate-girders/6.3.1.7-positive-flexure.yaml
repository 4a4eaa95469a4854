# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_positive_flexure
clause: 6.3.1.7
title: {ko: 정모멘트부 합성단면의 휨강도, en: Composite sections in positive bending}
applies: girder_moments.bent and girder_stresses.positive_composite
quantities:
  phi_f: girder_factors.phi_f
  R_h: hybrid_factor.R_h
  M_p: girder_plastic_moment.M_p
  D_p: girder_plastic_moment.D_p
  D_t: girder.D_t
  f_l: flange_lateral_bending.f_lt
  compact: girder_flexure.compact
  loaded: girder_moments.loaded
  M_n_section:
    name: {ko: 소성모멘트에 근거한 강도, en: Strength from the plastic moment}
    unit: kN*m
    clause: 6.3.1.7.1
    cases:
      - {when: not girder_flexure.flanges_690 and D_p <= 0.1*D_t, eq: 6.3.1.7.1-2, value: M_p}
      - {when: not girder_flexure.flanges_690 and D_p > 0.1*D_t, eq: 6.3.1.7.1-3, value: M_p*(1.07 - 0.7*D_p/D_t)}
      - {when: girder_flexure.flanges_690 and D_p <= 0.1*D_t, eq: 6.3.1.7.1-4, value: M_p}
      - when: girder_flexure.flanges_690 and 0.1*D_t < D_p <= 0.2*D_t
        eq: 6.3.1.7.1-5
        value: M_p*(1.19 - 1.9*D_p/D_t)
      - {when: girder_flexure.flanges_690 and D_p > 0.2*D_t, eq: 6.3.1.7.1-6, value: M_p*(1.0 - 0.95*D_p/D_t)}
  M_n_continuous:
    name: {ko: 연속교의 상한, en: Cap on a continuous span}
    unit: kN*m
    clause: 6.3.1.7.1
    eq: 6.3.1.7.1-7
    when: girder.spans == "continuous"
    value: 1.3*R_h*girder_yield_moment.M_y
  M_n:
    name: {ko: 공칭휨강도, en: Nominal flexural strength}
    unit: kN*m
    clause: 6.3.1.7.1
    when: compact
    least:
      - M_n_section
      - M_n_continuous
  F_nc:
    name: {ko: 압축플랜지의 공칭휨강도, en: Nominal strength of the compression flange}
    unit: MPa
    clause: 6.3.1.7.2
    eq: 6.3.1.7.2-3
    when: not compact
    value: load_shedding.R_b*R_h*girder_stresses.F_yc
  F_nt:
    name: {ko: 인장플랜지의 공칭휨강도, en: Nominal strength of the tension flange}
    unit: MPa
    clause: 6.3.1.7.2
    eq: 6.3.1.7.2-4
    when: not compact
    value: R_h*girder_stresses.F_yt
requirements:
  braced:
    name:
      ko: 상부플랜지를 연속으로 횡지지하지 않는 바닥판이면 composite를 false로 입력한다
      en: If the deck does not brace the top flange throughout, composite must be false
    kind: input
    clause: 6.3.1.1.1
    require: flange_lateral_bending.top_braced
  moment:
    name: {ko: 조밀단면의 휨강도, en: Flexural strength of the compact section}
    clause: 6.3.1.7.1
    eq: 6.3.1.7.1-1
    when: loaded and compact
    require: girder_moments.M_u + f_l*girder_yield_moment.S_xt/3 <= phi_f*M_n
  compression_flange:
    name: {ko: 비조밀단면의 압축플랜지, en: Compression flange of the noncompact section}
    clause: 6.3.1.7.2
    eq: 6.3.1.7.2-1
    when: loaded and not compact
    require: girder_stresses.f_c <= phi_f*F_nc
  tension_flange:
    name: {ko: 비조밀단면의 인장플랜지, en: Tension flange of the noncompact section}
    clause: 6.3.1.7.2
    eq: 6.3.1.7.2-2
    when: loaded and not compact
    require: girder_stresses.f_t + f_l/3 <= phi_f*F_nt
  deck:
    name: {ko: 동바리 공법에서 바닥판의 압축응력, en: Compression in the deck of a shored girder}
    clause: 6.3.1.7.2
    when: loaded and not compact and girder.shored and girder_stresses.f_deck > 0
    require: girder_stresses.f_deck <= 0.6*f_ck
  ductility_690:
    name: {ko: 690 MPa 강재의 연성 요구조건, en: Ductility with flanges of 690 MPa}
    kind: detailing
    clause: 6.3.1.7.3
    eq: 6.3.1.7.3-1
    when: girder_flexure.flanges_690
    require: D_p <= 0.3*D_t
  ductility:
    name: {ko: 연성 요구조건, en: Ductility}
    kind: detailing
    clause: 6.3.1.7.3
    eq: 6.3.1.7.3-2
    when: not girder_flexure.flanges_690
    require: D_p <= 0.42*D_t
examples:
  - source: computed from the text; compact sections
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m, f_ck: 30 MPa,
      girder.alignment: straight, girder.spans: simple}
    cases:
      - given: {flange_lateral_bending.f_l_bot: 60 MPa}
        expect: {M_n: 17360.1 kN*m, moment: 0.496757, applies: true, ductility: pass, ductility_690: not-applicable,
          F_nc: not-applicable, F_nt: not-applicable, compression_flange: not-applicable,
          tension_flange: not-applicable, braced: pass}
      - {given: {girder.b_s: 3400 mm}, expect: {M_n: 18492.9 kN*m}}
      - {given: {girder.b_s: 3200 mm}, expect: {M_n: 18350.9 kN*m}}
      - {given: {girder.spans: continuous, girder.F_yw: 315 MPa}, expect: {M_n: 16608.4 kN*m}}
      - {given: {girder.spans: continuous, girder.b_s: 1500 mm}, expect: {M_n: 15411.6 kN*m}}
      - {given: {girder_factors.phi_f: 0.9}, expect: {moment: 0.50563}}
      - {given: {girder.b_s: 870 mm}, expect: {ductility: pass}}
      - {given: {girder.b_s: 820 mm}, expect: {ductility: fail}}
      - {given: {flange_lateral_bending.top_braced: false}, expect: {braced: refuse}}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m}
        expect: {applies: false}
  - source: computed from the text; flanges of 690 MPa, taken as compact
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 400 mm,
      girder.t_f_bot: 22 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 690 MPa,
      girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m, f_ck: 40 MPa,
      girder.alignment: straight, girder.spans: simple, girder_flexure.compact_690: true}
    cases:
      - {given: {girder.b_s: 4350 mm}, expect: {M_n: 28115.9 kN*m}}
      - {given: {girder.b_s: 4100 mm}, expect: {M_n: 27832.8 kN*m}}
      - {given: {girder.b_s: 1750 mm}, expect: {M_n: 20525.9 kN*m}}
      - {given: {girder.b_s: 1700 mm}, expect: {M_n: 20010.2 kN*m}}
      - {given: {girder.b_s: 1300 mm}, expect: {M_n: 17104.6 kN*m, ductility_690: pass, ductility: not-applicable}}
      - {given: {girder.b_s: 1240 mm}, expect: {ductility_690: fail}}
  - source: computed from the text; noncompact sections
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m, f_ck: 30 MPa,
      girder.alignment: curved, girder.spans: simple, flange_lateral_bending.f_l_bot: 60 MPa}
    cases:
      - given: {girder.F_yw: 315 MPa, girder_factors.phi_f: 0.9}
        expect: {F_nc: 353.044 MPa, F_nt: 353.044 MPa, compression_flange: 0.46599, tension_flange: 0.784779,
          M_n: not-applicable, moment: not-applicable, deck: not-applicable}
      - given: {girder.D: 2400 mm, girder.t_w: 9 mm, girder.stiffener_level: 900 mm, girder.b_f_bot: 800 mm,
          girder.t_f_bot: 60 mm, girder_moments.M_D1: 7000 kN*m, girder_moments.M_D2: 300 kN*m,
          girder_moments.M_LL: 1000 kN*m}
        expect: {F_nc: 270.38 MPa, compression_flange: 0.744949}
      - given: {girder.shored: true, girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 3400 kN*m}
        expect: {deck: 0.52303}
