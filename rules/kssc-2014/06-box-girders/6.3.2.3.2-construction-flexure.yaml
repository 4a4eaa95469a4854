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
