# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_construction
clause: 6.3.2.3.1
title: {ko: 박스거더의 시공성, en: Constructibility of a box girder}
apply:
  bare_stage:
    clause: box_construction_flexure
    name: {ko: 합성 전, en: before the deck hardens}
    with:
      box_section.stage: '"construction"'
      girder_stresses.M_steel: girder_construction.M_construction
      girder_stresses.M_long: 0
      girder_stresses.M_short: 0
      girder_stresses.bare: true
      load_shedding.constructing: true
      box_torsion.T_u: T_construction
      flange_lateral_bending.top_braced: girder_construction.top_braced_construction
      flange_lateral_bending.f_l_top: girder_construction.f_l_top_construction
      flange_lateral_bending.f_l_bot: 0
      girder_stress_gradient.C_b: girder_construction.C_b_construction
      girder_unbraced_length.F_nc_weakest: girder_construction.F_nc_weakest_construction
      L_b: girder_construction.L_b_construction
  hardened_stage:
    clause: box_construction_flexure
    name: {ko: 바닥판 경화 후, en: after the deck hardens}
    with:
      box_section.stage: '"construction"'
      girder_stresses.M_steel: girder_construction.M_construction
      girder_stresses.M_long: 0
      girder_stresses.M_short: girder_construction.M_construction_composite
      load_shedding.constructing: true
      box_torsion.T_u: T_construction
      flange_lateral_bending.top_braced: true
      flange_lateral_bending.f_l_bot: 0
  hardened_deck:
    clause: box_section
    name: {ko: 시공 중 바닥판, en: deck in construction}
    with: {girder_stresses.M_long: 0, girder_stresses.M_short: girder_construction.M_construction_composite}
  deck_bars: {clause: girder_deck_bars, with: {f_deck_tension: abs(hardened_deck.f_deck)}}
  force:
    clause: box_web_force
    name: {ko: 시공 중, en: in construction}
    with: {V: girder_construction.V_construction, T: T_construction}
quantities:
  T_construction:
    name: {ko: 시공 중의 계수 토크, en: Factored torque in construction}
    unit: kN*m
    signed: true
    demand: true
    default: [{when: not girder_box.torsion_matters, value: 0}]
  hardened:
    name: {ko: 바닥판 경화 후의 단계를 검토한다, en: A stage with a hardened deck is checked}
    type: flag
    value: given(girder_construction.M_construction_composite)
  flange_sag:
    name: {ko: 비계수 하중에 의한 비합성 박스플랜지의 처짐, en: Sag of the bare box flange under unfactored load}
    unit: mm
    min: 0
    help: {ko: 플랜지는 웨브 사이의 단순보로 볼 수 있다., en: The flange may be taken as a simple beam between the webs.}
  f_through:
    name: {ko: 비합성 박스플랜지의 두께방향 계수 휨응력, en: Factored through-thickness bending stress in the bare box flange}
    unit: MPa
    min: 0
    demand: true
  flange_span:
    name: {ko: 박스플랜지의 횡방향 지간, en: Span of the box flange between the webs}
    unit: mm
    value: girder_box.w_bot
    reading: {ko: 상하 플랜지 중 짧은 쪽의 지간으로 한다., en: The shorter of the top and bottom spans is taken.}
includes:
  - {use: bare_stage, when: girder_construction.bent}
  - {use: hardened_stage, when: hardened}
  - {use: deck_bars, when: hardened and girder_construction.M_construction_composite < 0}
  - girder_construction.flexure_not_checked
  - girder_construction.shear_not_checked
  - girder_construction.stages
  - girder_construction.erection
  - girder_construction.deflection
requirements:
  web_shear:
    name: {ko: 시공 중 웨브의 전단, en: Shear in a web in construction}
    clause: 6.3.2.3.3
    when: given(girder_construction.V_construction)
    require: force.V_ui <= girder_factors.phi_v*girder_shear.V_cr
  sag:
    name: {ko: 비합성 박스플랜지의 처짐, en: Sag of the bare box flange}
    kind: detailing
    clause: 6.3.2.3.2
    require: flange_sag <= flange_span/360
  through_thickness:
    name: {ko: 비합성 박스플랜지의 두께방향 휨, en: Through-thickness bending of the bare box flange}
    clause: 6.3.2.3.2
    when: given(f_through)
    require: f_through <= 135*MPa
  through_thickness_unchecked:
    name:
      ko: 박스플랜지의 두께방향 휨은 검토하지 않았다. f_through를 입력한다
      en: Bending across the box flange is not checked. Give f_through
    kind: manual
    clause: 6.3.2.3.2
    when: not given(f_through)
  quasi_closed:
    name:
      ko: 시공 중의 토크는 폐단면으로 계산하였으므로 U형단면을 상부 횡브레이싱으로 닫는다
      en: Close the tub with top lateral bracing, since its torque in construction is carried as by a closed box
    kind: manual
    when: girder_box.box_type == "tub" and given(T_construction) and T_construction != 0
  shape_kept:
    name:
      ko: 모든 시공단계에서 다이아프램, 크로스프레임, 상부 횡브레이싱으로 단면 형상을 유지한다. 비지지길이는 내측 프레임의 간격이다
      en: >-
        Keep the shape of the box at every stage with diaphragms, cross-frames and top bracing. The unbraced length is
        that between internal frames
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.box_type: tub, girder_box.w_bot: 1800 mm, girder_box.web_slope: 0.25, girder_box.A_0: 5e6 mm^2,
            girder_box.torsion_matters: false, girder.D: 2000 mm, girder.t_w: 16 mm, girder.F_yw: 355 MPa}
    cases:
      - given: {flange_sag: 5 mm}
        expect: {T_construction: 0 kN*m, hardened: false, sag: pass, web_shear: not-applicable,
                 through_thickness: not-applicable, through_thickness_unchecked: manual, quasi_closed: not-applicable}
      - given: {flange_sag: 5.1 mm, f_through: 137 MPa, T_construction: 0 kN*m}
        expect: {sag: fail, through_thickness: 1.01481, through_thickness_unchecked: not-applicable,
                 quasi_closed: not-applicable}
      - given: {girder_construction.V_construction: -2000 kN, T_construction: 1500 kN*m}
        expect: {web_shear: 0.696183, quasi_closed: manual}
      - given: {girder_construction.V_construction: 2000 kN, girder_box.torsion_matters: true}
        expect: {web_shear: incomplete}
      - {given: {girder_box.box_type: closed, T_construction: 1500 kN*m}, expect: {quasi_closed: not-applicable}}
