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
