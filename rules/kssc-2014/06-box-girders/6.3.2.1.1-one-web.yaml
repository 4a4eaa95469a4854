# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_one_web
clause: 6.3.2.1.1
title: {ko: 박스의 웨브 1개와 그 플랜지, en: One web of a box with its flanges}
# What 6.3.1 gives for one web, measured along its slope, with half of each flange: see `box_section`.
quantities:
  R_b: load_shedding.R_b
  F_crw: web_bend_buckling.F_crw
  stocky: load_shedding.stocky
  top_compressed: girder_stresses.top_compressed
  f_c: girder_stresses.f_c
  f_t: girder_stresses.f_t
  F_yc: girder_stresses.F_yc
  open_top:
    name: {ko: 시공 중인 U형단면, en: A tub is under construction}
    clause: 6.3.2.3.2
    type: flag
    value: box_section.stage == "construction" and girder_box.box_type == "tub"
includes:
  - {use: girder_permanent_deformation, when: box_section.stage == "service"}
  - {use: flange_lateral_bending, when: open_top}
  - {use: girder_construction_flexure.compression_yield, when: open_top and top_compressed}
  - {use: girder_construction_flexure.compression_buckling, when: open_top and top_compressed}
  - {use: girder_construction_flexure.web_buckling, when: open_top and top_compressed}
  - {use: girder_construction_flexure.tension_yield, when: open_top and not top_compressed}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {box_section.stage: construction, girder_box.box_type: tub}
    cases:
      - {expect: {open_top: true}}
      - {given: {girder_box.box_type: closed}, expect: {open_top: false}}
      - {given: {box_section.stage: service}, expect: {open_top: false}}
