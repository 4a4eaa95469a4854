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
