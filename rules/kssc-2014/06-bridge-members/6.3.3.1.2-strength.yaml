# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_member
clause: "6.3.3.1.2"
covers: ["6.3.3.1.1", "6.3.3.2.1"]
title: {ko: 교량의 기타 휨부재, en: Other flexural members of bridges}
apply:
  pushed: {clause: compression, with: {P_u: P_uc, phi_c: girder_factors.phi_c, angle_strut.bends: bends}}
  pulled: {clause: tension, with: {P_u: P_ut}}
  about_y: {clause: bridge_composite_flexure, name: {ko: y축, en: about y}, with: {composite_section.axis: '"y"'}}
  together:
    clause: beam_column
    with: {P_u: P_axial, P_r: P_r, M_ux: abs(M_ux), M_uy: abs(M_uy), M_rx: M_rx, M_ry: M_ry}
quantities:
  concrete_use:
    name: {ko: 합성 형식, en: How concrete acts with the steel}
    choices: [none, encased, filled]
    default: none
  bare: {name: {ko: 비합성부재 여부, en: The member is not composite}, type: flag, value: concrete_use == "none"}
  P_uc: {name: {ko: 소요압축강도, en: Required compressive strength}, unit: N, min: 0, demand: true, default: 0}
  P_ut: {name: {ko: 소요인장강도, en: Required tensile strength}, unit: N, min: 0, demand: true, default: 0}
  P_axial: {name: {ko: 소요축강도, en: Required axial strength}, unit: N, min: 0, value: 'max(P_uc, P_ut)'}
  bends: {name: {ko: 휨의 작용 여부, en: A moment acts}, type: flag, value: M_ux != 0 or M_uy != 0}
  is_combined:
    name: {ko: 조합력의 작용 여부, en: At least two of the axial force and the moments act}
    type: flag
    value: (P_axial > 0 and bends) or (M_ux != 0 and M_uy != 0)
  M_nx:
    name: {ko: x축 공칭휨강도, en: Nominal flexural strength about x}
    unit: N*mm
    one_of: [{when: bare, value: bridge_steel_flexure.M_nx}, bridge_composite_flexure.M_n]
  M_ny:
    name: {ko: y축 공칭휨강도, en: Nominal flexural strength about y}
    unit: N*mm
    one_of: [{when: bare, value: bridge_steel_flexure.M_ny}, about_y.M_n]
  M_rx: {eq: 6.3.3.1.2-1, value: girder_factors.phi_f*M_nx}
  M_ry: {name: {ko: y축 설계휨강도, en: Design flexural strength about y}, unit: N*mm, value: girder_factors.phi_f*M_ny}
  V_r:
    name: {ko: 설계전단강도, en: Design shear strength}
    eq: 6.3.3.1.2-2
    unit: N
    value: girder_factors.phi_v*bridge_member_shear.V_n
  P_r:
    one_of:
      - {when: bare and P_ut > 0, value: pulled.tensile_strength.phi_P_n}
      - {when: bare and P_ut == 0, value: pushed.compressive_strength.phi_P_n}
      - {when: concrete_use == "encased" and P_ut > 0, value: encased_tension.phi_P_n}
      - {when: concrete_use == "encased" and P_ut == 0, value: encased_strength.phi_P_n}
      - {when: concrete_use == "filled" and P_ut > 0, value: filled_tension.phi_P_n}
      - filled_strength.phi_P_n
includes:
  - dimensions
  - steel_strengths
  - {use: bridge_steel_flexure, when: bare}
  - {use: pushed, when: bare and P_uc > 0}
  - {use: pulled, when: bare and P_ut > 0}
  - {use: encased_limits, when: concrete_use == "encased"}
  - {use: filled_limits, when: concrete_use == "filled"}
  - {use: construction_stage, when: not bare}
  - {use: effective_length, when: not bare and P_uc > 0}
  - {use: together, when: is_combined}
  - steels
requirements:
  flexure_x: {name: {ko: x축 휨, en: Flexure about x}, when: M_ux != 0, require: abs(M_ux) <= M_rx}
  flexure_y: {name: {ko: y축 휨, en: Flexure about y}, when: M_uy != 0, require: abs(M_uy) <= M_ry}
  axial:
    name: {ko: 합성부재의 축력, en: Axial force on the composite member}
    when: not bare and P_axial > 0
    require: P_axial <= P_r
  web_shear: {name: {ko: 웨브 방향 전단, en: Shear along the web}, when: V_u != 0 and not is_round, require: abs(V_u) <= V_r}
  round_shear: {name: {ko: 전단, en: Shear}, when: is_round and V_u_resultant > 0, require: V_u_resultant <= V_r}
  flange_shear:
    name: {ko: 플랜지 방향 전단, en: Shear along the flanges}
    when: V_u_flange != 0 and not is_round
    require: abs(V_u_flange) <= phi_V_n_flange
    reading:
      ko: 플랜지 방향 전단은 규정이 없어 6.2.1.2에 따른 강재만의 설계강도를 썼다.
      en: Shear along the flanges has no rule here; the design strength of the steel alone is taken from 6.2.1.2.
  symmetric:
    name: {ko: 7.1의 상관식을 쓸 수 있는 단면이다, en: The interaction of 7.1 covers the section}
    kind: scope
    when: is_combined
    require: shape not in ["L", "other"] and (P_uc == 0 or beam_column.flanges_balance)
  one_axial_force:
    name: {ko: 압축과 인장은 따로 검토한다, en: Give P_uc or P_ut; compression and tension are two jobs}
    kind: input
    require: P_uc == 0 or P_ut == 0
  one_sign:
    name: {ko: 부호가 반대인 모멘트는 따로 검토한다, en: A moment of the opposite sign is a job of its own}
    kind: input
    require: not given(M_ux_reverse)
  amplified:
    name: {ko: 모멘트는 2차효과를 포함한다, en: The moments include second-order effects}
    kind: manual
    when: P_uc > 0 and bends
  no_shear:
    name: {ko: '전단은 검토하지 않았다. V_u를 입력한다', en: 'Shear is not checked: give V_u'}
    kind: manual
    when: not given(V_u) and not given(V_u_flange)
