# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_whole_section
clause: 6.3.2.1.1
title: {ko: 박스 전체의 단면력과 응력, en: Stresses and moments of the whole box}
# What 6.3.1 and appendix B6 give for the upright I-section that `box_section` puts in place of the box.
quantities:
  f_top: girder_stresses.f_top
  f_bot: girder_stresses.f_bot
  f_deck: girder_stresses.f_deck
  f_DC1: load_shedding.f_DC1
  D_c: girder_web_depth.D_c
  D_cp: girder_plastic_web_depth.D_cp
  R_h: hybrid_factor.R_h
  D_p: girder_plastic_moment.D_p
  M_p: girder_plastic_moment.M_p
  M_y: girder_yield_moment.M_y
  M_n: girder_positive_flexure.M_n
  I_ST: girder_properties.I_ST
  Q: girder_studs.Q
  deck_effective: girder_service.deck_effective
  fatigue_range: girder_flange_fatigue.major_range
includes:
  - girder_hybrid_limits
  - {use: girder_positive_flexure.ductility, when: girder_stresses.top_compressed}
  - {use: girder_positive_flexure.ductility_690, when: girder_stresses.top_compressed}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 1000 mm, girder.t_f_top: 28 mm, girder.D: 2000 mm, girder.t_w: 32 mm,
            girder.b_f_bot: 2100 mm, girder.t_f_bot: 20 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa,
            girder.F_y_bot: 355 MPa, girder.b_s: 6000 mm, girder.t_s: 250 mm, girder.haunch: 50 mm, f_ck: 30 MPa,
            girder.n: 8, girder_moments.M_D1: 12000 kN*m, girder_moments.M_D2: 4000 kN*m,
            girder_moments.M_LL: 14000 kN*m}
    cases:
      - {expect: {f_top: 188.864 MPa, f_bot: 256.259 MPa, M_p: 60514.5 kN*m}}
