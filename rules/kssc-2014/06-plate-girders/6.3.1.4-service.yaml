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
      girder_stress_gradient.C_b: 1.0 # the safe side, in the amplification of lateral stress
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
    value: girder.composite and deck_continuous and -service_deck.f_deck < 2*f_r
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
