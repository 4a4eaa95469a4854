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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.box_type: tub, girder.b_f_top: 500 mm, girder.t_f_top: 28 mm, girder.D: 2000 mm,
            girder.t_w: 16 mm, girder_box.web_slope: 0.25, girder_box.w_bot: 2000 mm, girder.b_f_bot: 2100 mm,
            girder.t_f_bot: 20 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.b_s: 6000 mm, girder.t_s: 250 mm, girder.haunch: 50 mm, girder.n: 8, girder.spans: simple,
            girder_box.span: 50000 mm, girder_moments.M_D1: -8000 kN*m, girder_moments.M_D2: -1000 kN*m,
            girder_moments.M_LL: -3000 kN*m, phi_f: 0.95, box_flange_buckling.F_nc: 300 MPa,
            box_torsion.T_u: 8000 kN*m}
    cases:
      - given: {girder.F_yw: 315 MPa}
        expect: {applies: true, F_nt: 353.073 MPa, compression_flange: 0.4342, tension_flange: 0.456595}
      - given: {girder_box.box_type: closed, girder.b_f_top: 3100 mm, girder.t_f_top: 18 mm, girder.F_y_top: 315 MPa}
        expect: {F_nt: 304.919 MPa}
