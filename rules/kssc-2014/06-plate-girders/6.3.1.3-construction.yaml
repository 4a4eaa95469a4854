# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_construction
clause: 6.3.1.3
title: {ko: 시공성 검토, en: Constructibility}
applies: bent or given(V_construction)
apply:
  bare_stage:
    clause: girder_construction_flexure
    name: {ko: 시공 중 강재 단면, en: steel alone in construction}
    with:
      girder_stresses.M_steel: M_construction
      girder_stresses.M_long: 0*kN*mm
      girder_stresses.M_short: 0*kN*mm
      girder_stresses.bare: true
      load_shedding.constructing: true
      flange_lateral_bending.top_braced: top_braced_construction
      flange_lateral_bending.f_l_top: f_l_top_construction
      flange_lateral_bending.f_l_bot: f_l_bot_construction
      girder_stress_gradient.C_b: C_b_construction
      girder_unbraced_length.stepped: stepped_construction
      girder_unbraced_length.F_nc_weakest: F_nc_weakest_construction
      L_b: L_b_construction
  hardened_stage:
    clause: girder_construction_flexure
    name: {ko: 시공 중 합성단면, en: composite section in construction}
    with:
      girder_stresses.M_steel: M_construction
      girder_stresses.M_long: 0*kN*mm
      girder_stresses.M_short: M_construction_composite
      load_shedding.constructing: true
      flange_lateral_bending.f_l_top: f_l_top_construction
      flange_lateral_bending.f_l_bot: f_l_bot_construction
      girder_stress_gradient.C_b: 1*C_b_hardened # a formula, so that it counts as given
      girder_unbraced_length.stepped: stepped_construction
      girder_unbraced_length.F_nc_weakest: F_nc_weakest_construction
      L_b: L_b_construction
  hardened_deck:
    clause: girder_stresses
    name: {ko: 시공 중 바닥판, en: deck in construction}
    with: {M_long: 0*kN*mm, M_short: M_construction_composite}
  deck_bars:
    clause: girder_deck_bars
    name: {ko: 시공 중 바닥판 철근, en: deck bars in construction}
    with: {f_deck_tension: abs(hardened_deck.f_deck)} # 6.3.1.3.2(4)
quantities:
  M_construction:
    name: {ko: 시공단계에서 강재 단면에 작용하는 계수모멘트, en: Factored moment on the steel alone during construction}
    unit: kN*m
    signed: true
    demand: true
    typical: [1000, 5000]
    help:
      ko: 정모멘트가 양이며 비지지길이 안의 최댓값이다. 하중계수는 해당 설계기준에 따른다.
      en: >-
        Sagging is positive; take the largest in the unbraced length. Load factors are those of the bridge's design
        code.
  M_construction_composite:
    name: {ko: 시공단계에서 바닥판이 굳은 뒤 더해지는 계수모멘트, en: Factored construction moment added after this deck has hardened}
    unit: kN*m
    signed: true
    demand: true
    typical: [200, 2000]
    help: {ko: 분할 타설에서 나중 타설분 등에 의한 것이다. 정모멘트가 양이다., en: 'It comes from later pours, for example. Sagging is positive.'}
  V_construction:
    name: {ko: 시공단계에서 강재 단면에 작용하는 계수전단력, en: Factored shear on the steel alone during construction}
    unit: kN
    signed: true
    demand: true
    typical: [200, 1500]
  bent:
    name: {ko: 시공단계 모멘트 입력 여부, en: A construction moment is given}
    type: flag
    value: given(M_construction) or given(M_construction_composite)
  L_b_construction:
    name: {ko: 시공단계의 비지지길이, en: Unbraced length during construction}
    unit: mm
    typical: [3000, 9000]
    cases:
      - {when: given(L_b) and L_b > 0, default: L_b}
      - {value: ask}
  C_b_construction:
    name: {ko: 시공단계의 모멘트 보정계수, en: Moment gradient factor during construction}
    min: 1
    max: 2.3
    default: 1.0
    help:
      ko: 그 단계의 강재 단면 응력으로 6.3.1.8.2(3)에 따라 구한다.
      en: Work it out by 6.3.1.8.2(3) from that stage's stresses on the steel.
  C_b_hardened:
    name: {ko: 바닥판이 굳은 뒤의 모멘트 보정계수, en: Moment gradient factor once the deck has hardened}
    max: 2.3
    value: 1.0
    reading:
      ko: C_b_construction은 강재 단면 단계의 값이므로, 바닥판이 굳은 뒤의 단계에는 안전측으로 C_b = 1을 쓴다.
      en: >-
        C_b_construction belongs to the steel alone, so the stage after the deck hardens takes C_b = 1, on the safe
        side.
  top_braced_construction:
    name: {ko: 바닥판이 굳기 전에도 상부플랜지가 연속 횡지지된다, en: The top flange is continuously braced before the deck hardens}
    type: flag
    default: false
  f_l_top_construction:
    name: {ko: 시공단계 상부플랜지의 1차 횡방향 휨응력, en: First-order lateral stress in the top flange during construction}
    unit: MPa
    min: 0
    typical: [10, 80]
    help: {ko: '내민 바닥판의 브래킷, 풍하중, 곡률, 사각에 의한 것이다.', en: 'It comes from overhang brackets, wind, curvature and skew.'}
    cases:
      - {when: girder.alignment == "straight", default: 0}
      - {value: ask}
  f_l_bot_construction:
    name: {ko: 시공단계 하부플랜지의 1차 횡방향 휨응력, en: First-order lateral stress in the bottom flange during construction}
    unit: MPa
    min: 0
    typical: [10, 80]
    cases:
      - {when: girder.alignment == "straight", default: 0}
      - {value: ask}
  F_nc_weakest_construction:
    name:
      ko: 시공단계의 비지지길이 안 각 단면의 횡비틀림좌굴강도 중 최솟값
      en: Least lateral-torsional resistance of the sections during construction
    unit: MPa
    typical: [100, 400]
    help: {ko: 비지지길이 안에서 단면이 변할 때만 필요하다., en: It is needed only where the section changes within the unbraced length.}
  stepped_construction:
    name: {ko: 시공단계에서 불균일 단면으로 검토한다, en: The length counts as nonuniform during construction}
    type: flag
    value: >-
      given(F_nc_weakest_construction) or (girder_unbraced_length.section_changes
      and (not given(L_b) or L_b != L_b_construction or girder_unbraced_length.stepped))
    reading:
      ko: transition_distance는 L_b의 브레이싱점에서 잰 값이므로, 시공 중의 비지지길이가 L_b와 같을 때만 단면변화를 무시한다.
      en: >-
        transition_distance runs from a brace of L_b, so a change of section is ignored in construction only if the
        unbraced length is then L_b too.
includes:
  - {use: bare_stage, when: bent}
  - {use: hardened_stage, when: given(M_construction_composite)}
  - {use: deck_bars, when: given(M_construction_composite) and M_construction_composite < 0}
requirements:
  hardened_composite:
    name: {ko: M_construction_composite는 합성단면에만 입력한다, en: M_construction_composite is for a composite section}
    kind: input
    when: given(M_construction_composite)
    require: girder.composite
  deck_tension:
    name: {ko: 최소 철근이 없는 바닥판의 시공 중 인장응력, en: Construction tension in a deck that lacks the least reinforcement}
    clause: 6.3.1.3.2(4)
    when: given(M_construction_composite) and M_construction_composite < 0 and girder.A_rs < girder_deck_bars.A_rs_min
    require: abs(hardened_deck.f_deck) <= girder_deck_bars.phi_f_r
  shear:
    name: {ko: 시공 중 웨브의 전단좌굴, en: Shear buckling of the web in construction}
    clause: 6.3.1.3.3
    eq: 6.3.1.3.3-1
    when: given(V_construction)
    require: abs(V_construction) <= girder_factors.phi_v*girder_shear.V_cr
  flexure_not_checked:
    name:
      ko: '시공 중의 휨은 검토하지 않았다: M_construction을 입력한다'
      en: 'Flexure in construction is not checked: give M_construction'
    kind: manual
    when: not bent
  shear_not_checked:
    name:
      ko: '시공 중의 전단은 검토하지 않았다: V_construction을 입력한다'
      en: 'Shear in construction is not checked: give V_construction'
    kind: manual
    when: not given(V_construction)
  stages:
    name:
      ko: 타설 순서에 따른 하중·강성·브레이싱의 변화를 반영하여 주요 시공단계마다 검토한다
      en: Check each main stage, following the loads, stiffness and bracing through the sequence of pours
    kind: manual
    clause: 6.3.1.3.4
  erection:
    name:
      ko: 단계마다 받침의 들림, 볼트연결부의 미끄럼(9.1.3.6), 지압보강재 없는 웨브의 집중하중(B6.5)을 검토한다
      en: At each stage check uplift at bearings, slip of bolted joints (9.1.3.6) and loads on unstiffened webs (B6.5)
    kind: manual
    clause: 6.3.1.3.1
  deflection:
    name:
      ko: 고정하중 처짐은 하중계수 1.0으로 해당 설계기준에 따라 검토한다
      en: 'Check dead-load deflection, unfactored, to the design code of the bridge'
    kind: manual
    clause: 6.3.1.3.5
examples:
  - source: computed from the text; C_b is read as 1 once the deck has hardened
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.alignment: straight, girder.b_s: 2500 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
            girder.A_rt: 4100 mm^2, girder.A_rb: 2050 mm^2, girder.c_rt: 60 mm, girder.c_rb: 180 mm, F_yr: 400 MPa,
            L_b: 6000 mm}
    cases:
      - {expect: {applies: false}}
      - given: {M_construction: 3000 kN*m}
        expect: {applies: true, 'girder_construction_flexure.compression_yield[bare_stage]': 0.33089,
                 'girder_construction_flexure.compression_buckling[bare_stage]': 0.38438,
                 'girder_construction_flexure.web_buckling[bare_stage]': 0.49245,
                 'girder_construction_flexure.tension_yield[bare_stage]': 0.26802, shear: not-applicable,
                 shear_not_checked: manual, flexure_not_checked: not-applicable}
      - given: {M_construction: 3000 kN*m, L_b_construction: 7500 mm, C_b_construction: 1.2,
                f_l_top_construction: 30 MPa, f_l_bot_construction: 45 MPa}
        expect: {'girder_construction_flexure.compression_yield[bare_stage]': 0.42376,
                 'girder_construction_flexure.compression_buckling[bare_stage]': 0.3798,
                 'girder_construction_flexure.web_buckling[bare_stage]': 0.49245,
                 'girder_construction_flexure.tension_yield[bare_stage]': 0.39478}
      - given: {M_construction: 8000 kN*m}
        expect: {'girder_construction_flexure.compression_buckling[bare_stage]': fail}
      - given: {M_construction: 3000 kN*m, top_braced_construction: true}
        expect: {'girder_construction_flexure.compression_buckling[bare_stage]': not-applicable,
                 'girder_construction_flexure.web_buckling[bare_stage]': 0.49245}
      - given: {M_construction: 3000 kN*m, L_b: 0 mm}
        expect: {'girder_construction_flexure.compression_buckling[bare_stage]': incomplete}
      - given: {M_construction: 3000 kN*m, girder.alignment: curved}
        expect: {f_l_top_construction: incomplete, f_l_bot_construction: incomplete}
      - given: {M_construction: -2500 kN*m, M_construction_composite: -1200 kN*m, C_b_construction: 1.5,
                f_l_bot_construction: 45 MPa, girder_deck_bars.phi_f_r: 1.26 MPa}
        expect: {'girder_construction_flexure.compression_yield[hardened_stage]': 0.44619,
                 'girder_construction_flexure.compression_buckling[hardened_stage]': 0.40266,
                 'girder_construction_flexure.web_buckling[hardened_stage]': 0.41949,
                 'girder_construction_flexure.tension_yield[hardened_stage]': 0.36301,
                 'girder_deck_bars.area[deck_bars]': pass, deck_tension: not-applicable, hardened_composite: pass}
      - given: {M_construction: -2500 kN*m, M_construction_composite: -1200 kN*m, girder.A_rt: 3000 mm^2,
                girder_deck_bars.phi_f_r: 1.26 MPa}
        expect: {'girder_deck_bars.area[deck_bars]': fail, deck_tension: 1.0192}
      - given: {M_construction: -2500 kN*m, M_construction_composite: -1200 kN*m, girder_deck_bars.phi_f_r: 1.31 MPa}
        expect: {'girder_deck_bars.area[deck_bars]': not-applicable}
      - given: {M_construction: -2500 kN*m, M_construction_composite: -1200 kN*m, girder.A_rt: 3000 mm^2}
        expect: {deck_tension: incomplete}
      - given: {M_construction: 3000 kN*m, M_construction_composite: 500 kN*m, girder.A_rt: 3000 mm^2,
                girder_deck_bars.phi_f_r: 1.26 MPa}
        expect: {'girder_construction_flexure.compression_yield[hardened_stage]': 0.33689, deck_tension: not-applicable,
                 'girder_deck_bars.area[deck_bars]': not-applicable}
      - given: {M_construction_composite: 500 kN*m}
        expect: {applies: true, 'girder_construction_flexure.compression_buckling[bare_stage]': incomplete}
      - given: {M_construction: 3000 kN*m, M_construction_composite: 500 kN*m, girder.composite: false}
        expect: {hardened_composite: refuse}
      - given: {V_construction: -500 kN, girder_factors.phi_v: 0.95}
        expect: {applies: true, shear: 0.58739, flexure_not_checked: manual, shear_not_checked: not-applicable}
      - given: {V_construction: 1000 kN, girder_shear.d_0: 2700 mm, girder_shear.panel: interior}
        expect: {shear: 0.77264}
  - source: computed from the text; a change of section is read as negligible only within L_b itself
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.alignment: straight, girder.b_s: 2500 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
            girder.A_rt: 4100 mm^2, girder.A_rb: 2050 mm^2, girder.c_rt: 60 mm, girder.c_rb: 180 mm, F_yr: 400 MPa,
            M_construction: 3000 kN*m}
    cases:
      - given: {L_b: 6000 mm, F_nc_weakest_construction: 220 MPa}
        expect: {'girder_construction_flexure.compression_buckling[bare_stage]': 0.53394}
      - given: {L_b: 6000 mm, girder_unbraced_length.F_nc_weakest: 250 MPa}
        expect: {'girder_construction_flexure.compression_buckling[bare_stage]': incomplete}
      - given: {L_b: 6000 mm, girder_unbraced_length.transition_distance: 1000 mm,
                girder_unbraced_length.transition_inertia_ratio: 0.6}
        expect: {'girder_construction_flexure.compression_buckling[bare_stage]': 0.38438}
      - given: {L_b: 6000 mm, L_b_construction: 9000 mm, girder_unbraced_length.transition_distance: 1000 mm,
                girder_unbraced_length.transition_inertia_ratio: 0.6}
        expect: {'girder_construction_flexure.compression_buckling[bare_stage]': incomplete}
      - given: {L_b_construction: 9000 mm, girder_unbraced_length.transition_distance: 1000 mm,
                girder_unbraced_length.transition_inertia_ratio: 0.6}
        expect: {'girder_construction_flexure.compression_buckling[bare_stage]': incomplete}
