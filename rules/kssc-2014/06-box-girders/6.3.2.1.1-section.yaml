# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_section
clause: 6.3.2.1.1
title: {ko: 박스단면의 휨응력과 응력감소계수, en: Bending stresses and reduction factors of a box}
# Another limit state applies this clause again with its own moments in `girder_stresses`.
apply:
  whole:
    clause: box_whole_section
    name: {ko: 등가 I형 단면, en: equivalent I-section}
    with:
      girder.D: girder_box.D_v
      girder.t_w: t_webs
      girder.F_yw: girder.F_yw
      girder.b_f_top: girder_box.b_e_top
      girder.b_f_bot: girder_box.b_e_bot
      girder_flexure.compact: box_girder_flexure.compact
  web:
    clause: box_one_web
    name: {ko: 웨브 1개, en: one web}
    with:
      girder.b_f_top: girder_box.b_e_top/2
      girder.b_f_bot: girder_box.b_e_bot/2
      girder.b_s: girder.b_s/2
      girder_stresses.f_top: f_top
      girder_stresses.f_bot: f_bot
      girder_web_depth.D_c: D_c
      hybrid_factor.R_h: R_h
      load_shedding.f_DC1: whole.f_DC1
      girder_stresses.f_deck: f_deck
      girder_flexure.compact: box_girder_flexure.compact
quantities:
  stage:
    name: {ko: 검토하는 한계상태, en: Limit state that is checked}
    choices: [strength, construction, service]
    value: '"strength"'
  t_webs:
    name: {ko: 두 웨브의 수평 두께의 합, en: Horizontal thickness of both webs}
    unit: mm
    value: 2*girder.t_w/girder_box.cos_theta
    reading:
      ko: 휨에는 면적과 높이가 같은 I형 단면으로 바꾸어 계산하며, 종방향보강재의 단면적은 넣지 않는다.
      en: In bending the box is an I-section of the same areas and heights. Longitudinal stiffeners add no area.
  D_c:
    name: {ko: 경사를 따라 잰 웨브의 압축 측 높이, en: 'Depth of the web in compression, along its slope'}
    clause: 6.3.2.2.1
    unit: mm
    min: 0
    value: whole.D_c/girder_box.cos_theta
  D_cp:
    name: {ko: 경사를 따라 잰 소성상태의 압축 측 높이, en: 'Depth in compression at the plastic moment, along the slope'}
    clause: 6.3.2.2.1
    unit: mm
    min: 0
    value: whole.D_cp/girder_box.cos_theta
  f_top: whole.f_top
  f_bot: whole.f_bot
  f_deck: whole.f_deck
  R_h: whole.R_h
  D_p: whole.D_p
  M_p: whole.M_p
  M_y: whole.M_y
  M_n: whole.M_n
  R_b: web.R_b
  F_crw: web.F_crw
  stocky: web.stocky
  sagging: web.top_compressed
  f_c: web.f_c
  f_t: web.f_t
  F_yc: web.F_yc
  I_ST: whole.I_ST
  Q: whole.Q
  P_steel: whole.P_steel
  deck_effective: whole.deck_effective
  fatigue_range: whole.fatigue_range
includes:
  - {use: whole, when: stage == "strength"}
  - {use: web, when: stage != "strength"}
