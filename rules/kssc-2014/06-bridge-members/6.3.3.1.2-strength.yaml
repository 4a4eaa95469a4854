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
examples:
  - source: computed from the text, with the factors of KDS 24 14 31
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, F_y: 315 MPa, F_u: 490 MPa, L: 4 m, L_b: 4 m}
    cases:
      - given: {M_ux: -300 kN*m, V_u: -400 kN}
        expect: {M_rx: 377.613 kN*m, flexure_x: 0.794464, web_shear: 0.810882, is_combined: false,
                 flexure_y: not-applicable, round_shear: not-applicable, no_shear: not-applicable, one_sign: pass}
      - given: {M_uy: -100 kN*m, V_u_flange: -500 kN}
        expect: {flexure_y: 0.465655, flange_shear: 0.326605, is_combined: false, flexure_x: not-applicable,
                 no_shear: not-applicable}
      - given: {M_ux: 100 kN*m, M_uy: 50 kN*m}
        expect: {is_combined: true, amplified: not-applicable, no_shear: manual}
      - given: {P_uc: 1000 kN, M_ux: 100 kN*m}
        expect: {P_r: 2768.72 kN, symmetric: pass, amplified: manual, axial: not-applicable, one_axial_force: pass}
      - {given: {P_ut: 1000 kN, A_e: 11700 mm^2}, expect: {P_r: 3316.95 kN, is_combined: false}}
      - {given: {P_uc: 1 kN, P_ut: 1 kN, M_ux_reverse: 1 kN*m}, expect: {one_axial_force: refuse, one_sign: refuse}}
      - {given: {section: CT-200x200x8x13, P_uc: 1 kN, M_ux: 1 kN*m}, expect: {symmetric: out-of-scope}}
      - {given: {section: CT-200x200x8x13, P_ut: 1 kN, M_ux: 1 kN*m}, expect: {symmetric: pass}}
      - {given: {section: L-100x100x10, P_ut: 1 kN, M_ux: 1 kN*m}, expect: {symmetric: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {concrete_use: encased, section: BH-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, E_c: 26700 MPa,
            E_sr: 200000 MPa, F_yr: 400 MPa, encased_section.b: 500 mm, encased_section.h: 560 mm,
            encased_section.bar: D25, encased_section.bars_per_face: 3, encased_section.bar_inset: 65 mm, L: 4 m,
            construction_stage.shored: true}
    cases:
      - {given: {P_uc: 4000 kN}, expect: {axial: 0.543751, M_rx: 900.424 kN*m, M_ry: 414.729 kN*m}}
      - {given: {P_ut: 4000 kN}, expect: {P_r: 4776.25 kN, M_rx: 461.396 kN*m}}
  - source: computed from the text
    tolerance: 0.0001
    given: {concrete_use: filled, section: P-500x10, seam: submerged-arc, F_y: 315 MPa, f_ck: 27 MPa, E_c: 26700 MPa,
            L: 4 m}
    cases:
      - {given: {P_uc: 4000 kN}, expect: {P_r: 7555.53 kN, M_rx: 756.42 kN*m}}
      - given: {P_ut: 4000 kN, V_u: 600 kN, V_u_flange: 800 kN, L_v: 3 m}
        expect: {P_r: 4364.14 kN, round_shear: 0.68742, web_shear: not-applicable, flange_shear: not-applicable}
