# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_connectors
clause: 6.3.2.10
title: {ko: 박스거더의 전단연결재, en: Shear connectors of a box girder}
apply:
  range:
    clause: box_web_force
    name: {ko: 피로 범위, en: fatigue range}
    with: {V: girder_studs.V_f, T: T_f}
  studs:
    clause: girder_studs
    with:
      V_f: 1*V_flange
      I: box_section.I_ST
      Q: box_section.Q
      F_fat1: F_torsion
      girder_stud_strength.P_2p: box_section.P_steel
      girder_stud_strength.composite_over_pier: true
  top_flange: {clause: box_flange_buckling, name: {ko: 상부플랜지, en: top flange}, with: {on_top: true}}
quantities:
  closed: box_construction_flexure.closed
  described:
    name: {ko: 전단연결재를 입력하였다, en: Connectors are described}
    type: flag
    value: >-
      given(stud_diameter) or given(girder_studs.L_channel) or given(girder_studs.connector_pitch)
      or given(girder_studs.V_f) or given(girder_stud_strength.connectors_to_end)
      or given(girder_stud_strength.connectors_to_pier)
  T_f:
    name: {ko: 피로하중조합에 의한 토크의 범위, en: Range of torque from the fatigue combination}
    unit: kN*m
    min: 0
    demand: true
    default: [{when: not girder_box.torsion_matters, value: 0}]
  V_flange:
    name: {ko: 상부플랜지 1개에 대한 전단력 범위, en: Range of shear for one top flange}
    unit: kN
    reading:
      ko: per_row는 상부플랜지 1개의 수이고, V_f와 connectors_to_end, connectors_to_pier는 박스 전체의 값이다.
      en: per_row counts one top flange; V_f, connectors_to_end and connectors_to_pier are for the whole box.
    cases:
      - {when: closed, value: girder_studs.V_f}
      - {value: range.V_web}
  F_torsion:
    name: {ko: 바닥판의 비틀림 전단흐름 범위, en: Range of torsional shear flow in the deck}
    unit: N/mm
    min: 0
    reading:
      ko: 합성 박스플랜지의 비틀림 전단흐름은 모두 바닥판이 받는다고 보며, 무시하는 F_fat1의 자리에 넣는다.
      en: >-
        The deck takes all the torsional shear flow of a composite box flange. It stands in for F_fat1, which is
        dropped.
    cases:
      - {when: closed, value: T_f/(2*girder_box.A_0)}
      - {value: 0}
  Q_u:
    name: {ko: 전단연결재 1개의 종방향·비틀림 전단력의 벡터합, en: Vector sum of longitudinal and torsional shear on one connector}
    unit: kN
    min: 0
    value: >-
      sqrt((box_girder_shear.V_u*box_section.Q/box_section.I_ST)**2 + (box_torsion.T_u/(2*girder_box.A_0))**2)
      *girder_studs.connector_pitch/girder_studs.per_row
    reading:
      ko: 계수 전단력과 토크 전체가 단기 합성단면에 작용한다고 본다.
      en: All the factored shear and torque act on the short-term section.
  R_1:
    name: {ko: 박스플랜지의 한계세장비 계수, en: Limiting slenderness factor of the box flange}
    value: 0.57
    erratum:
      ko: 원문이 가리키는 식 6.3.2.8.2-8은 세장비 자체이다. 식 6.3.2.8.2-9의 계수 0.57을 쓴다.
      en: The text points to Eq. 6.3.2.8.2-8, which is the slenderness itself. The 0.57 of Eq. 6.3.2.8.2-9 is used.
  s_t_max:
    name: {ko: 전단연결재의 횡방향 최대간격, en: Greatest transverse spacing of the connectors}
    unit: mm
    value: R_1*girder.t_f_top/sqrt(girder.F_y_top/(top_flange.k*E))
includes: [{use: studs, when: described}]
requirements:
  vector_sum:
    name: {ko: 합성 박스플랜지의 전단연결재, en: Connectors of the composite box flange}
    when: closed and described
    require: Q_u <= girder_stud_strength.Q_r
  transverse_spacing:
    name: {ko: 전단연결재의 횡방향 간격, en: Transverse spacing of the connectors}
    kind: detailing
    eq: 6.3.2.10-1
    when: closed
    require: girder_studs.stud_gauge <= s_t_max
  throughout:
    name:
      ko: 전단연결재는 부모멘트 구간에도 두며, 두 상부플랜지에 같은 피치로 또는 박스플랜지 폭에 고르게 배치한다
      en: Connectors run through negative bending too, at one pitch on both top flanges or evenly across a box flange
    kind: manual
  not_checked:
    name: {ko: 전단연결재는 검토하지 않았다. stud_diameter 등을 입력한다, en: Connectors are not checked. Give stud_diameter and the rest}
    kind: manual
    clause: 6.3.2.6.4
    when: not described
