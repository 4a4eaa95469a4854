# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_permanent_deformation
clause: 6.3.1.4.2
title: {ko: 영구처짐, en: Permanent deformation}
# girder_service applies this clause with the service moments.
quantities:
  R_h: hybrid_factor.R_h
  f_top: girder_stresses.f_top
  f_bot: girder_stresses.f_bot
  f_c: girder_stresses.f_c
  f_deck: girder_stresses.f_deck
  F_crw: web_bend_buckling.F_crw
  f_l_upper:
    name: {ko: 상부플랜지의 횡방향 휨응력, en: Lateral bending stress in the top flange}
    unit: MPa
    min: 0
    cases:
      - {when: girder_stresses.top_compressed, value: flange_lateral_bending.f_lc}
      - {value: flange_lateral_bending.f_lt}
  f_l_lower:
    name: {ko: 하부플랜지의 횡방향 휨응력, en: Lateral bending stress in the bottom flange}
    unit: MPa
    min: 0
    cases:
      - {when: girder_stresses.top_compressed, value: flange_lateral_bending.f_lt}
      - {value: flange_lateral_bending.f_lc}
includes: [flange_lateral_bending]
requirements:
  top_flange:
    name: {ko: 사용한계상태의 상부플랜지 응력, en: Service stress in the top flange}
    cases:
      - {when: girder.composite, eq: 6.3.1.4.2-1, require: abs(f_top) <= 0.95*R_h*girder.F_y_top}
      - {eq: 6.3.1.4.2-3, require: abs(f_top) + f_l_upper/2 <= 0.80*R_h*girder.F_y_top}
  bottom_flange:
    name: {ko: 사용한계상태의 하부플랜지 응력, en: Service stress in the bottom flange}
    cases:
      - {when: girder.composite, eq: 6.3.1.4.2-2, require: abs(f_bot) + f_l_lower/2 <= 0.95*R_h*girder.F_y_bot}
      - {require: abs(f_bot) + f_l_lower/2 <= 0.80*R_h*girder.F_y_bot}
  deck:
    name: {ko: 사용한계상태의 바닥판 압축응력, en: Service compression in the deck}
    when: girder.shored and girder_stresses.positive_composite and girder_flexure.compact
    require: f_deck <= 0.6*f_ck
  web:
    name: {ko: 사용한계상태의 웨브 휨좌굴, en: Bend-buckling of the web in service}
    eq: 6.3.1.4.2-4
    when: not (girder_stresses.positive_composite and girder.D/girder.t_w <= 150)
    require: f_c <= F_crw
