# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: plate_girder
clause: "6.3.1"
title: {ko: 교량용 플레이트거더 검토, en: Plate girder of a bridge}
apply:
  bridge_steel:
    clause: steels
    name: {ko: 교량용 강재, en: bridge steel}
    with: {structure: '"bridge"', shape: girder_shape, t_max: 'max(t_f_top, t_w, t_f_bot)'}
quantities:
  girder_shape:
    name: {ko: 거더의 형상, en: Shape of the girder}
    choices: [H, BH]
    cases:
      - {when: girder_appendix_buckling.rolled_girder, value: '"H"'}
      - {value: '"BH"'}
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  D: girder.D
  t_w: girder.t_w
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
  b_s: girder.b_s
  bent: girder_moments.bent
  sagging:
    name: {ko: 정모멘트부 합성단면의 검토, en: A composite section is checked in positive bending}
    type: flag
    value: bent and girder_stresses.positive_composite
  hogging:
    name: {ko: 부모멘트부 또는 비합성단면의 검토, en: A section is checked in negative bending or as noncomposite}
    type: flag
    value: girder_moments.loaded and not girder_stresses.positive_composite
  buckles:
    name: {ko: 압축플랜지의 좌굴을 검토한다, en: The compression flange is checked for buckling}
    type: flag
    value: hogging and not girder_negative_flexure.compression_braced
  other_demands: # with one of these, permanent moments alone would pass unchecked
    name: {ko: 강도한계상태의 모멘트 외의 하중효과 입력 여부, en: A load effect other than the strength moments is given}
    type: flag
    value: >-
      given(V_u) or girder_construction.bent or given(girder_construction.V_construction)
      or given(girder_service.M_LL_service) or girder_flange_fatigue.loaded or girder_web_fatigue.loaded
      or given(girder_studs.V_f) or given(girder_web_loads.R_u) or given(girder_longitudinal_stiffener.f_s)
      or given(girder_contraflexure_studs.f_sr)
includes:
  - girder
  - bridge_steel
  - girder_properties
  - girder_moments
  - girder_hybrid_limits
  - girder_proportions
  - {use: girder_deck_bars, when: girder.composite}
  - {use: girder_yield_moment, when: bent}
  - girder_construction
  - girder_service
  - girder_fatigue
  - girder_flexure
  - girder_shear
  - girder_studs
  - girder_stiffeners
  - girder_cover_plates
  - girder_web_loads
requirements:
  service_unchecked:
    name:
      ko: '사용한계상태는 검토하지 않았다: M_D1_service, M_D2_service, M_LL_service를 입력한다'
      en: 'The service limit state is not checked: give M_D1_service, M_D2_service and M_LL_service'
    kind: manual
    clause: 6.3.1.4
    when: not given(girder_service.M_LL_service)
  shear_unchecked:
    name: {ko: '전단강도는 검토하지 않았다: V_u를 입력한다', en: 'Shear strength is not checked: give V_u'}
    kind: manual
    clause: 6.3.1.6.3
    when: not given(V_u)
  connectors_unchecked:
    name:
      ko: '합성작용의 전제인 전단연결재는 검토하지 않았다: connector_pitch 등을 입력한다'
      en: 'The connectors that composite action rests on are not checked: give connector_pitch and the rest'
    kind: manual
    clause: 6.3.1.6.4
    when: girder.composite and not given(girder_studs.connector_pitch)
check:
  needs:
    - {use: girder_moments.M_LL, when: bent and other_demands}
  results:
    - {use: girder_stresses.f_top, when: bent}
    - {use: girder_stresses.f_bot, when: bent}
    - {use: girder_web_depth.D_c, when: bent}
    - {use: hybrid_factor.R_h, when: bent}
    - {use: girder_yield_moment.M_y, when: bent}
    - {use: girder_plastic_moment.D_p, when: sagging}
    - {use: girder_plastic_moment.M_p, when: sagging}
    - {use: girder_positive_flexure.M_n, when: sagging and girder_flexure.compact}
    - {use: girder_flange_buckling.F_nc, when: buckles and not girder_flexure.by_appendix}
    - {use: girder_appendix_buckling.M_nc, when: buckles and girder_flexure.by_appendix}
    - {use: girder_shear.phi_V_n, when: given(V_u)}
  job:
    b_f_top: 400 mm
    t_f_top: 22 mm
    D: 1600 mm
    t_w: 14 mm
    b_f_bot: 500 mm
    t_f_bot: 30 mm
    grade: SM520
    b_s: 2600 mm
    t_s: 240 mm
    haunch: 50 mm
    f_ck: 30 MPa
    n: 8
    spans: simple
    alignment: straight
    M_D1: 2500 kN*m
    M_D2: 900 kN*m
    M_LL: 4500 kN*m
    V_u: 900 kN
    M_D1_service: 2000 kN*m
    M_D2_service: 650 kN*m
    M_LL_service: 3250 kN*m
    M_construction: 2700 kN*m
    V_construction: 300 kN
    L_b: 5 m
