# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_girder
clause: "6.3.2"
title: {ko: 교량용 박스거더 검토, en: Box girder of a bridge}
apply:
  bridge_steel:
    clause: steels
    name: {ko: 교량용 강재, en: bridge steel}
    with: {structure: '"bridge"', shape: '"BH"', t_max: 'max(t_f_top, t_w, t_f_bot)'}
quantities:
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  D: girder.D
  t_w: girder.t_w
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
  b_s: girder.b_s
  effective_span: girder_box.effective_span
  V_u: box_girder_shear.V_u
  T_u: box_torsion.T_u
  loaded: girder_moments.loaded
  sagging:
    name: {ko: 정모멘트부의 검토, en: The section is checked in positive bending}
    type: flag
    value: girder_moments.bent and box_section.sagging
  F_nc:
    name: {ko: 압축플랜지의 공칭휨강도, en: Nominal strength of the compression flange}
    unit: MPa
    one_of: [box_positive_flexure.F_nc, box_negative_flexure.F_nc]
  F_nt:
    name: {ko: 인장플랜지의 공칭휨강도, en: Nominal strength of the tension flange}
    unit: MPa
    one_of: [box_positive_flexure.F_nt, box_negative_flexure.F_nt]
includes:
  - girder
  - bridge_steel
  - girder_properties
  - girder_moments
  - girder_deck_bars
  - girder_box
  - box_girder_layout
  - box_girder_proportions
  - {use: girder_hybrid_limits, when: not girder_moments.bent}
  - {use: box_section, when: girder_moments.bent}
  - {use: box_girder_flexure, when: loaded}
  - {use: box_torsion, when: loaded or given(V_u) or given(T_u) or given(box_torsion.f_distortion)}
  - box_girder_shear
  - box_construction
  - box_service
  - box_fatigue
  - box_connectors
  - box_web_stiffeners
  - box_web_welds
  - box_access
requirements:
  service_unchecked:
    name: {ko: 사용한계상태는 검토하지 않았다. M_LL_service 등을 입력한다, en: Service is not checked. Give M_LL_service and the rest}
    kind: manual
    clause: 6.3.2.4
    when: not given(girder_service.M_LL_service)
check:
  needs: [{use: girder_moments.M_LL, when: girder_moments.bent}]
  results:
    - girder_box.A_0
    - {use: box_section.f_top, when: girder_moments.bent}
    - {use: box_section.f_bot, when: girder_moments.bent}
    - {use: box_section.R_h, when: girder_moments.bent}
    - {use: box_section.R_b, when: girder_moments.bent}
    - {use: box_section.D_p, when: sagging}
    - {use: box_section.M_p, when: sagging}
    - {use: box_section.M_y, when: sagging}
    - {use: box_positive_flexure.M_n, when: sagging and box_girder_flexure.compact}
    - {use: F_nc, when: loaded and not (sagging and box_girder_flexure.compact)}
    - {use: F_nt, when: loaded and not (sagging and box_girder_flexure.compact)}
    - {use: box_girder_shear.V_ui, when: given(V_u)}
    - {use: box_girder_shear.phi_V_n, when: given(V_u)}
    - box_fatigue.transverse_range
  job:
    box_type: tub
    boxes: 1
    b_f_top: 500 mm
    t_f_top: 28 mm
    D: 2000 mm
    t_w: 16 mm
    web_slope: 0.25
    w_bot: 2000 mm
    b_f_bot: 2100 mm
    t_f_bot: 20 mm
    grade: SM520
    b_s: 6000 mm
    t_s: 250 mm
    haunch: 50 mm
    f_ck: 30 MPa
    n: 8
    spans: simple
    span: 50 m
    alignment: straight
    M_D1: 12000 kN*m
    M_D2: 4000 kN*m
    M_LL: 14000 kN*m
    V_u: 1500 kN
    T_u: 1200 kN*m
    M_construction: 13000 kN*m
    T_construction: 300 kN*m
    L_b_construction: 5 m
    M_D1_service: 9600 kN*m
    M_D2_service: 3000 kN*m
    M_LL_service: 10000 kN*m
