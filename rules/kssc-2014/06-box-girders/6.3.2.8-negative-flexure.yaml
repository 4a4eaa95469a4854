# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_negative_flexure
clause: 6.3.2.8.1
title: {ko: 부모멘트부 박스단면의 휨강도, en: Boxes in negative bending}
applies: not box_section.sagging
apply:
  closed_top:
    clause: box_positive_flexure
    name: {ko: 인장을 받는 상부플랜지, en: top flange in tension}
    with: {compact: false, R_h: box_section.R_h, girder.F_y_bot: girder.F_y_top, Delta_t: box_torsion.Delta_top}
quantities:
  phi_f: girder_factors.phi_f
  F_nc:
    name: {ko: 압축플랜지의 공칭휨강도, en: Nominal strength of the compression flange}
    unit: MPa
    value: box_flange_buckling.F_nc
  F_nt:
    name: {ko: 인장플랜지의 공칭휨강도, en: Nominal strength of the tension flange}
    clause: 6.3.2.8.3
    unit: MPa
    cases:
      - {when: girder_box.box_type == "tub", eq: 6.3.2.8.3-1, value: box_section.R_h*girder.F_y_top}
      - {when: girder_box.box_type == "closed", value: closed_top.F_nt}
includes: [box_flange_stiffeners]
requirements:
  compression_flange:
    name: {ko: 부모멘트부의 압축플랜지, en: Compression flange in negative bending}
    eq: 6.3.2.8.1-1
    require: box_section.f_c <= phi_f*F_nc
  tension_flange:
    name: {ko: 부모멘트부의 인장플랜지, en: Tension flange in negative bending}
    eq: 6.3.2.8.1-2
    require: box_section.f_t <= phi_f*F_nt
