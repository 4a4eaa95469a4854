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
      girder_stud_strength.P_2p: P_box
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
  P_box:
    name: {ko: 강박스 전단면의 항복력, en: Yield force of the gross steel box}
    unit: kN
    value: >-
      2*girder.F_yw*girder.D*girder.t_w + girder.F_y_top*girder_box.b_top*girder.t_f_top
      + girder.F_y_bot*girder.b_f_bot*girder.t_f_bot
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
  spread:
    name: {ko: 가장 바깥 전단연결재에서 웨브까지의 거리, en: Outermost connector to the web}
    kind: detailing
    when: closed and given(girder_studs.stud_gauge)
    require: (girder_box.w_top - (girder_studs.per_row - 1)*girder_studs.stud_gauge)/2 <= s_t_max
    reading:
      ko: 폭 전체에 고르게 배치해야 하므로 최대간격을 웨브까지의 거리에도 적용한다.
      en: As the connectors must cover the width evenly, the greatest spacing holds from a web too.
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
examples:
  - source: computed from the text; R_1 is 0.57
    tolerance: 0.0001
    given: {girder_box.box_type: closed, girder_box.A_0: 5e6 mm^2, girder_box.w_top: 2400 mm,
            girder_box.torsion_matters: true, girder.t_f_top: 18 mm, girder.F_y_top: 355 MPa}
    cases:
      - given: {girder.b_f_top: 3100 mm, girder.D: 2000 mm, girder.t_w: 16 mm, girder_box.web_slope: 0.25,
                girder.b_f_bot: 2100 mm, girder.t_f_bot: 20 mm, girder.b_s: 6000 mm, girder.t_s: 250 mm,
                girder.haunch: 50 mm, girder.n: 8, girder.spans: simple, girder_box.span: 50000 mm,
                girder_studs.V_f: 600 kN, T_f: 500 kN*m, box_girder_shear.V_u: 3000 kN, box_torsion.T_u: 8000 kN*m,
                girder_studs.connector_pitch: 200 mm, girder_studs.per_row: 5, girder_studs.stud_gauge: 490 mm,
                girder_stud_strength.Q_r: 100 kN}
        expect: {V_flange: 600 kN, F_torsion: 50 N/mm, Q_u: 61.3408 kN, vector_sum: 0.613408, s_t_max: 493.106 mm,
                 transverse_spacing: pass, spread: pass, not_checked: not-applicable}
      - given: {girder_studs.per_row: 4, girder_studs.stud_gauge: 500 mm}
        expect: {transverse_spacing: fail, vector_sum: not-applicable, not_checked: manual}
      - {given: {girder_studs.per_row: 4, girder_studs.stud_gauge: 475 mm}, expect: {spread: pass}}
      - given: {girder_studs.per_row: 4, girder_studs.stud_gauge: 470 mm}
        expect: {transverse_spacing: pass, spread: fail}
      - given: {girder_box.box_type: tub, girder_box.D_v: 2000 mm, girder_studs.V_f: 600 kN, T_f: 500 kN*m,
                girder_studs.stud_gauge: 150 mm}
        expect: {V_flange: 400 kN, F_torsion: 0 N/mm, vector_sum: not-applicable, transverse_spacing: not-applicable,
                 spread: not-applicable}
      - given: {box_flange_buckling.ribs_top: 1, box_flange_buckling.I_s_top: 8398080 mm^4}
        expect: {s_t_max: 359.436 mm}
      - {given: {girder_box.torsion_matters: false, stud_diameter: 22 mm}, expect: {T_f: 0 kN*m, described: true}}
      - given: {girder.D: 2000 mm, girder.t_w: 12 mm, girder.F_yw: 315 MPa, girder.b_f_top: 2600 mm,
                girder.b_f_bot: 2500 mm, girder.t_f_bot: 20 mm, girder.F_y_bot: 380 MPa}
        expect: {P_box: 50734 kN}
