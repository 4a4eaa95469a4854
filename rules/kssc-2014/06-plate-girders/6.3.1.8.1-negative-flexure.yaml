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
