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
  deck_effective: whole.deck_effective
  fatigue_range: whole.fatigue_range
includes:
  - {use: whole, when: stage == "strength"}
  - {use: web, when: stage != "strength"}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.box_type: tub, girder.b_f_top: 500 mm, girder.t_f_top: 28 mm, girder.D: 2000 mm,
            girder.t_w: 16 mm, girder_box.web_slope: 0.25, girder_box.w_bot: 2000 mm, girder.b_f_bot: 2100 mm,
            girder.t_f_bot: 20 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.b_s: 6000 mm, girder.t_s: 250 mm, girder.haunch: 50 mm, f_ck: 30 MPa, girder.n: 8,
            girder.spans: simple, girder_box.span: 50000 mm, girder_moments.M_D1: 12000 kN*m,
            girder_moments.M_D2: 4000 kN*m, girder_moments.M_LL: 14000 kN*m}
    cases:
      - expect: {t_webs: 32.9848 mm, f_top: 194.277 MPa, f_bot: 263.683 MPa, f_deck: 6.8962 MPa, D_c: 840.571 mm,
                 D_cp: 0 mm, D_p: 313.127 mm, M_p: 58945.8 kN*m, M_y: 41981.3 kN*m, I_ST: 2.14127e11 mm^4,
                 Q: 9.96177e7 mm^3, R_h: 1, R_b: 1, sagging: true, stage: strength}
      - {given: {girder.F_yw: 315 MPa}, expect: {R_h: 0.994561}}
      - given: {girder.t_w: 7 mm, girder.t_f_bot: 45 mm, girder.b_s: 3000 mm, girder.stiffener_level: 900 mm}
        expect: {D_c: 1241.24 mm, D_cp: 1450.96 mm, R_b: 0.880435}
      - given: {girder.spans: continuous, girder_box.effective_span: 9000 mm, girder.t_w: 10 mm, girder.t_f_bot: 40 mm,
                girder.A_rt: 15000 mm^2, girder.c_rt: 100 mm, girder_moments.M_D1: -9000 kN*m,
                girder_moments.M_D2: -2000 kN*m, girder_moments.M_LL: -6000 kN*m}
        expect: {sagging: false, f_c: 117.95 MPa, f_t: 195.14 MPa, D_c: 828.677 mm, stocky: false, R_b: 0.990105,
                 F_crw: 241.806 MPa}
      - given: {girder_box.box_type: closed, girder.b_f_top: 3100 mm, girder.t_f_top: 18 mm, girder_box.span: 14000 mm}
        expect: {f_top: 140.333 MPa}
