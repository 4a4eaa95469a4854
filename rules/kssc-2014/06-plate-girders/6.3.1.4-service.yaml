# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_service
clause: 6.3.1.4
title: {ko: 사용한계상태, en: Service limit state}
applies: given(M_D1_service) or given(M_D2_service) or given(M_LL_service)
apply:
  service_deck:
    clause: girder_stresses
    name: {ko: 사용한계상태의 바닥판, en: deck in service}
    with: {M_long: M_D2_service, M_short: M_LL_service}
  in_service:
    clause: girder_permanent_deformation
    name: {ko: 사용한계상태, en: in service}
    with:
      girder_stresses.M_steel: M_D1_service
      girder_stresses.M_long: M_D2_service
      girder_stresses.M_short: M_LL_service
      girder_stresses.uncracked: deck_effective
      flange_lateral_bending.f_l_top: f_l_top_service
      flange_lateral_bending.f_l_bot: f_l_bot_service
      girder_stress_gradient.C_b: 1*C_b_service # a formula, so that it counts as given
quantities:
  M_D1_service:
    name: {ko: 강재 단면에 작용하는 사용 영구하중 모멘트, en: Service permanent moment on the steel alone}
    unit: kN*m
    signed: true
    demand: true
    typical: [500, 3000]
    help:
      ko: 정모멘트가 양이다. 세 모멘트 모두 해당 설계기준의 사용한계상태조합의 계수를 곱한 값이다.
      en: >-
        Sagging is positive. All three moments carry the factors of the service combination in the bridge's design code.
  M_D2_service:
    name: {ko: 합성 후의 사용 영구하중 모멘트, en: Service permanent moment on the long-term section}
    unit: kN*m
    signed: true
    demand: true
    typical: [200, 1200]
  M_LL_service:
    name: {ko: 충격을 포함한 사용 활하중 모멘트, en: Service live-load moment with impact}
    unit: kN*m
    signed: true
    demand: true
    typical: [500, 4000]
  f_l_top_service:
    name: {ko: 사용한계상태 상부플랜지의 1차 횡방향 휨응력, en: First-order lateral stress in the top flange in service}
    unit: MPa
    min: 0
    typical: [10, 60]
    cases:
      - {when: girder.alignment == "straight" and not given(flange_lateral_bending.f_l_top), default: 0}
      - {value: ask}
  f_l_bot_service:
    name: {ko: 사용한계상태 하부플랜지의 1차 횡방향 휨응력, en: First-order lateral stress in the bottom flange in service}
    unit: MPa
    min: 0
    typical: [10, 60]
    cases:
      - {when: girder.alignment == "straight" and not given(flange_lateral_bending.f_l_bot), default: 0}
      - {value: ask}
  C_b_service:
    name: {ko: 사용한계상태의 모멘트 보정계수, en: Moment gradient factor in service}
    max: 2.3
    value: 1.0
    reading:
      ko: 입력한 C_b는 강도한계상태의 값이므로, 사용한계상태의 횡방향 휨응력은 안전측으로 C_b = 1로 확대한다.
      en: >-
        A job's C_b belongs to the strength limit state, so lateral stress in service is amplified with C_b = 1, on the
        safe side.
  f_r:
    name: {ko: 콘크리트의 균열응력, en: Modulus of rupture of the concrete}
    unit: MPa
    typical: [2.5, 4.5]
    help:
      ko: 콘크리트교 설계기준에 따른다. 인장을 받는 바닥판을 유효하게 보려 할 때만 입력한다.
      en: It comes from the code for concrete bridges. Give it only to count on a deck in tension.
  deck_continuous:
    name: {ko: 전 길이에 전단연결재가 있고 철근이 6.3.1.1.7을 만족한다, en: 'Connectors run the whole length, and the bars meet 6.3.1.1.7'}
    type: flag
    cases:
      - {when: given(f_r), value: ask}
      - {default: false}
  deck_effective:
    name: {ko: 부모멘트에서도 바닥판이 유효하다, en: The deck is effective in negative bending too}
    type: flag
    clause: 6.3.1.4.2(1)
    value: >-
      girder.composite and deck_continuous and girder.A_rs >= girder_deck_bars.A_rs_min
      and -service_deck.f_deck < 2*f_r
    reading:
      ko: 6.3.1.1.7을 만족한다는 것은 시공 중의 응력과 관계없이 1%의 종방향 철근이 있다는 뜻으로 본다.
      en: To meet 6.3.1.1.7 is taken to mean having its 1% of bars, whatever the stress in construction.
includes: [in_service]
requirements:
  shoring:
    name: {ko: 동바리 공법에서는 모든 영구하중을 M_D2_service에 넣는다, en: On shores all permanent load belongs in M_D2_service}
    kind: input
    when: girder.shored and girder.composite
    require: M_D1_service == 0
  deflection:
    name: {ko: 탄성처짐은 해당 설계기준에 따라 검토한다, en: Check elastic deflection to the design code of the bridge}
    kind: manual
    clause: 6.3.1.4.1
examples:
  - source: computed from the text; the deck is read as effective in tension only with 1% of bars
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.alignment: straight, girder.b_s: 2500 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
            girder.A_rt: 4100 mm^2, girder.A_rb: 2050 mm^2, girder.c_rt: 60 mm, girder.c_rb: 180 mm, F_yr: 400 MPa,
            L_b: 6000 mm, M_D1_service: -2000 kN*m, M_D2_service: -500 kN*m, M_LL_service: -1500 kN*m}
    cases:
      - expect: {applies: true, deck_effective: false, 'girder_permanent_deformation.top_flange[in_service]': 0.3853,
                 'girder_permanent_deformation.bottom_flange[in_service]': 0.35664,
                 'girder_permanent_deformation.web[in_service]': 0.44494, shoring: not-applicable}
      - given: {deck_continuous: true, f_r: 1.09 MPa}
        expect: {deck_effective: true, 'girder_permanent_deformation.top_flange[in_service]': 0.26932,
                 'girder_permanent_deformation.bottom_flange[in_service]': 0.32884,
                 'girder_permanent_deformation.web[in_service]': 0.45287}
      - {given: {deck_continuous: true, f_r: 1.05 MPa}, expect: {deck_effective: false}}
      - {given: {deck_continuous: true, f_r: 3.5 MPa, girder.A_rt: 3900 mm^2}, expect: {deck_effective: false}}
      - {given: {deck_continuous: true, f_r: 3.5 MPa, girder.composite: false}, expect: {deck_effective: false}}
      - {given: {f_r: 3.5 MPa}, expect: {deck_effective: incomplete}}
      - given: {M_D1_service: 2500 kN*m, M_D2_service: 700 kN*m, M_LL_service: 3000 kN*m}
        expect: {'girder_permanent_deformation.top_flange[in_service]': 0.35357,
                 'girder_permanent_deformation.bottom_flange[in_service]': 0.49418,
                 'girder_permanent_deformation.web[in_service]': not-applicable}
      - given: {M_D1_service: 2500 kN*m, M_D2_service: 700 kN*m, M_LL_service: 12000 kN*m}
        expect: {'girder_permanent_deformation.bottom_flange[in_service]': fail}
      - {given: {girder.shored: true}, expect: {shoring: refuse}}
      - {given: {girder.shored: true, M_D1_service: 0 kN*m}, expect: {shoring: pass}}
      - {given: {girder.alignment: curved}, expect: {f_l_top_service: incomplete, f_l_bot_service: incomplete}}
      - given: {flange_lateral_bending.f_l_top: 30 MPa, flange_lateral_bending.f_l_bot: 45 MPa}
        expect: {f_l_top_service: incomplete, f_l_bot_service: incomplete}
  - source: computed from the text; lateral stress is read as amplified with C_b = 1
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 450 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 450 MPa,
            girder.alignment: straight, girder.composite: false, L_b: 6000 mm}
    cases:
      - {expect: {applies: false, f_l_top_service: 0 MPa, f_l_bot_service: 0 MPa}}
      - given: {M_D1_service: 500 kN*m}
        expect: {applies: true, 'girder_permanent_deformation.top_flange[in_service]': incomplete}
      - given: {M_D2_service: 500 kN*m}
        expect: {applies: true, 'girder_permanent_deformation.top_flange[in_service]': incomplete}
      - given: {M_LL_service: 500 kN*m}
        expect: {applies: true, 'girder_permanent_deformation.top_flange[in_service]': incomplete}
      - given: {M_D1_service: 1500 kN*m, M_D2_service: 500 kN*m, M_LL_service: 1500 kN*m, f_l_top_service: 30 MPa,
                f_l_bot_service: 45 MPa}
        expect: {'girder_permanent_deformation.top_flange[in_service]': 0.43357,
                 'girder_permanent_deformation.bottom_flange[in_service]': 0.37761,
                 'girder_permanent_deformation.web[in_service]': 0.57452}
