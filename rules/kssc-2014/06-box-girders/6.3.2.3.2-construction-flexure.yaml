# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_construction_flexure
clause: 6.3.2.3.2
title: {ko: 시공 중 박스플랜지의 휨, en: Box flanges in construction}
# `box_construction` applies this clause at each stage. The top flanges of a tub come in through `box_one_web`.
quantities:
  phi_f: girder_factors.phi_f
  R_h: box_section.R_h
  sagging: box_section.sagging
  closed: {name: {ko: 폐단면, en: The box is closed}, type: flag, value: girder_box.box_type == "closed"}
  free_to_buckle:
    name: {ko: 비합성 박스플랜지가 압축을 받는다, en: A bare box flange is compressed}
    type: flag
    value: not sagging or (closed and girder_stresses.bare)
includes:
  - box_section
  - box_girder_flexure
  - {use: box_flange_stiffeners, when: free_to_buckle}
requirements:
  flange_buckling:
    name: {ko: 시공 중 박스플랜지의 좌굴, en: Buckling of the box flange in construction}
    eq: 6.3.2.3.2-1
    when: free_to_buckle
    require: box_section.f_c <= phi_f*box_flange_buckling.F_nc
  web_buckling:
    name: {ko: 시공 중 웨브의 휨좌굴, en: Bend-buckling of the webs in construction}
    eq: 6.3.2.3.2-2
    when: free_to_buckle and not box_section.stocky
    require: box_section.f_c <= phi_f*box_section.F_crw
  bottom_yield:
    name: {ko: 시공 중 하부플랜지의 항복, en: Yielding of the bottom flange in construction}
    eq: 6.3.2.3.2-3
    when: sagging
    require: box_section.f_t <= phi_f*R_h*girder.F_y_bot*box_torsion.Delta_bot
  top_yield:
    name: {ko: 시공 중 상부 박스플랜지의 항복, en: Yielding of the top box flange in construction}
    when: closed and not (sagging and girder_stresses.bare)
    require: abs(box_section.f_top) <= phi_f*R_h*girder.F_y_top*box_torsion.Delta_top
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.box_type: closed, girder.b_f_top: 3100 mm, girder.t_f_top: 18 mm, girder.D: 2000 mm,
            girder.t_w: 12 mm, girder_box.web_slope: 0.25, girder_box.w_bot: 2000 mm, girder.b_f_bot: 2100 mm,
            girder.t_f_bot: 20 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.b_s: 6000 mm, girder.t_s: 250 mm, girder.haunch: 50 mm, girder.n: 8, girder.spans: simple,
            girder_box.span: 50000 mm, girder_moments.M_D1: 9000 kN*m, girder_moments.M_D2: 0 kN*m,
            girder_moments.M_LL: 0 kN*m, girder_stresses.bare: true, load_shedding.constructing: true,
            box_torsion.T_u: 4000 kN*m, phi_f: 0.95, R_h: 0.98, box_flange_buckling.F_nc: 120 MPa}
    cases:
      - {expect: {flange_buckling: 0.656845, web_buckling: 0.269847, bottom_yield: 0.27519, top_yield: not-applicable}}
      - {given: {girder.t_w: 16 mm}, expect: {web_buckling: not-applicable}}
      - given: {girder_stresses.bare: false, girder_moments.M_LL: 3000 kN*m}
        expect: {flange_buckling: not-applicable, web_buckling: not-applicable, top_yield: 0.241203}
      - given: {girder_moments.M_D1: -9000 kN*m}
        expect: {flange_buckling: 0.793805, bottom_yield: not-applicable, top_yield: 0.227981}
      - {given: {girder_box.box_type: tub}, expect: {flange_buckling: not-applicable, top_yield: not-applicable}}
