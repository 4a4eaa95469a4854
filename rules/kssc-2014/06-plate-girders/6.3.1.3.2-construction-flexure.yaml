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
      - {eq: 6.3.1.3.2-1, require: f_c + f_lc <= phi_f*R_h*F_yc}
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
