# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: member
title: {ko: 조합력을 받는 부재 검토, en: Member under combined forces}
apply:
  pulled: {clause: tension, with: {P_u: P_ut}}
  pushed: {clause: compression, with: {P_u: P_uc, angle_strut.bends: bends, reduced_stiffness.P_r: P_uc}}
  bent:
    clause: flexure
    with:
      M_ux: M_ux
      M_uy: M_uy
      M_ux_reverse: M_ux_reverse
      C_b: pulled.tension_flexure.C_b_raised
      combined.P_u: P_axial
      combined.P_r: phi_P_n
      combined.compressed: P_uc > 0
  axial: {clause: second_order, with: {B_2: B_2_largest}}
  about_x:
    clause: second_order
    name: {ko: x축, en: about x}
    with:
      M_nt: abs(M_ntx)
      M_lt: abs(M_ltx)
      B_2: B_2x
      reduced_stiffness.P_r: P_uc
      member_curvature.I: I_bending_x
      member_curvature.L: L_x
      member_curvature.M_end: M_1x
      member_curvature.curvature: curvature_x
      member_curvature.span_load: span_load_x
  about_y:
    clause: second_order
    name: {ko: y축, en: about y}
    with:
      M_nt: abs(M_nty)
      M_lt: abs(M_lty)
      B_2: B_2y
      reduced_stiffness.P_r: P_uc
      member_curvature.I: I_bending_y
      member_curvature.L: L_y
      member_curvature.M_end: M_1y
      member_curvature.curvature: curvature_y
      member_curvature.span_load: span_load_y
quantities:
  P_uc:
    name: {ko: 소요압축강도, en: Required compressive strength}
    help: {ko: 부호 없이 입력한다. 인장은 P_ut이다., en: 'It has no sign: tension is P_ut.'}
    unit: N
    min: 0
    demand: true
    cases:
      - {when: given(P_nt) or given(P_lt), value: axial.P_r}
      - default: 0
  P_ut:
    name: {ko: 소요인장강도, en: Required tensile strength}
    help: {ko: 부호 없이 입력한다. 압축은 P_uc이다., en: 'It has no sign: compression is P_uc.'}
    unit: N
    min: 0
    demand: true
    default: 0
  M_1x: {name: {ko: x축의 작은 쪽 단부모멘트, en: Smaller end moment about x}, unit: N*mm, signed: true}
  M_1y: {name: {ko: y축의 작은 쪽 단부모멘트, en: Smaller end moment about y}, unit: N*mm, signed: true}
  curvature_x: {name: {ko: x축 휨의 곡률, en: Curvature about x}, choices: [single, double]}
  curvature_y: {name: {ko: y축 휨의 곡률, en: Curvature about y}, choices: [single, double]}
  span_load_x:
    name: {ko: x축 휨의 단부조건과 횡하중, en: End conditions and transverse load for bending about x}
    choices: [pinned-uniform, propped-uniform, fixed-uniform, pinned-point, propped-point, fixed-point]
  span_load_y:
    name: {ko: y축 휨의 단부조건과 횡하중, en: End conditions and transverse load for bending about y}
    choices: [pinned-uniform, propped-uniform, fixed-uniform, pinned-point, propped-point, fixed-point]
  I_bending_x:
    name: {ko: x축 휨평면의 단면2차모멘트, en: Moment of inertia for amplifying the moment about x}
    unit: mm^4
    cases:
      - {when: shape == "L", value: I_z} # an angle deflects about its minor axis
      - {value: I_x}
  I_bending_y:
    name: {ko: y축 휨평면의 단면2차모멘트, en: Moment of inertia for amplifying the moment about y}
    unit: mm^4
    cases:
      - {when: shape == "L", value: I_z}
      - {value: I_y}
  C_mx: about_x.member_curvature.C_m
  C_my: about_y.member_curvature.C_m
  P_e1x: about_x.member_curvature.P_e1
  P_e1y: about_y.member_curvature.P_e1
  B_1x: about_x.B_1
  B_1y: about_y.B_1
  first_order_x: {name: {ko: x축 1차모멘트의 입력 여부, en: First-order moments about x are given}, type: flag, value: given(M_ntx) or given(M_ltx)}
  first_order_y: {name: {ko: y축 1차모멘트의 입력 여부, en: First-order moments about y are given}, type: flag, value: given(M_nty) or given(M_lty)}
  M_ux:
    cases:
      - {when: not first_order_x, default: 0, overrides: true}
      - {when: M_ntx < 0 or (M_ntx == 0 and M_ltx < 0), value: -about_x.M_r}
      - {value: about_x.M_r}
  M_uy:
    cases:
      - {when: not first_order_y, default: 0, overrides: true}
      - {when: M_nty < 0 or (M_nty == 0 and M_lty < 0), value: -about_y.M_r}
      - {value: about_y.M_r}
  M_ux_reverse:
    default:
      - when: given(M_ltx) and M_ltx != 0
        overrides: true
        value: M_ux
        reading:
          ko: 횡변위에 의한 모멘트는 양쪽 부호로 작용한다고 보았다.
          en: A moment from sway is taken to act with either sign.
      - {when: given(M_1x) and given(curvature_x) and curvature_x == "double", value: M_1x, overrides: true}
      - {when: given(curvature_x) and curvature_x == "double", value: M_ux}
      - 0
  bends: {name: {ko: 휨의 작용 여부, en: A moment acts}, type: flag, value: M_ux != 0 or M_uy != 0 or given(M_ux_reverse)}
  P_axial:
    name: {ko: 소요축강도, en: Required axial strength}
    unit: N
    min: 0
    value: max(P_uc, P_ut)
  phi_P_n:
    one_of:
      - {when: P_ut > 0, value: pulled.tension_flexure.P_r}
      - pushed.compressive_strength.phi_P_n
includes:
  - dimensions
  - steel_strengths
  - {use: pulled, when: P_ut > 0}
  - {use: pushed, when: P_uc > 0}
  - {use: bent, when: bends}
  - {use: shear, when: V_u != 0 or V_u_flange != 0}
  - tube_torsion
  - bent.tube_combined
  - open_torsion
  - {use: bent.flange_rupture, when: P_ut > 0 and M_ux != 0}
  - {use: pushed.stability, when: P_uc > 0 and (bends or given(method) or drift_known)}
  - {use: second_order, when: first_order_x or first_order_y or given(P_lt)}
  - steels
requirements:
  one_axial_force:
    name: {ko: 압축과 인장은 별도의 검토로 나눈다, en: Give P_uc or P_ut; compression and tension are two jobs}
    kind: input
    require: P_uc == 0 or P_ut == 0
  one_kind_of_compression:
    name: {ko: P_uc와 1차 압축력은 함께 입력하지 않는다, en: 'Give the final P_uc or the first-order P_nt and P_lt, not both'}
    kind: input
    require: not (given(P_uc) and (given(P_nt) or given(P_lt)))
  one_kind_of_moment_x:
    name: {ko: M_ux와 1차모멘트는 함께 입력하지 않는다, en: 'Give the final M_ux or the first-order M_ntx and M_ltx, not both'}
    kind: input
    require: not (given(M_ux) and first_order_x)
  one_kind_of_moment_y:
    name: {ko: M_uy와 1차모멘트는 함께 입력하지 않는다, en: 'Give the final M_uy or the first-order M_nty and M_lty, not both'}
    kind: input
    require: not (given(M_uy) and first_order_y)
  end_moment_x:
    name: {ko: M_1x는 M_ntx와 함께 입력한다, en: 'M_1x is the smaller end moment, and needs the larger one as M_ntx'}
    kind: input
    when: given(M_1x) and M_1x != 0
    require: given(M_ux) or M_ntx != 0
  end_moment_y:
    name: {ko: M_1y는 M_nty와 함께 입력한다, en: 'M_1y is the smaller end moment, and needs the larger one as M_nty'}
    kind: input
    when: given(M_1y) and M_1y != 0
    require: given(M_uy) or M_nty != 0
  holes_in_flange:
    name:
      ko: 볼트구멍 위치의 휨모멘트는 무시할 만하다. 그렇지 않으면 flange_holes를 입력한다
      en: The moment at the bolt holes is negligible; if not, give flange_holes
    kind: manual
    clause: "7.4"
    when: M_ux != 0 and bolted and not (given(flange_holes) or given(holed_flange.A_fn))
check:
  needs: [F_y]
  results:
    - {use: P_uc, when: given(P_nt) or given(P_lt)}
    - phi_P_n
    - {use: pulled, when: P_ut > 0}
    - {use: pushed, when: P_ut == 0}
    - {use: C_mx, when: first_order_x}
    - {use: P_e1x, when: first_order_x}
    - {use: B_1x, when: first_order_x}
    - {use: B_2x, when: given(M_ltx) and method != "first-order"}
    - {use: C_my, when: first_order_y}
    - {use: P_e1y, when: first_order_y}
    - {use: B_1y, when: first_order_y}
    - {use: B_2y, when: given(M_lty) and method != "first-order"}
    - M_ux
    - M_uy
    - C_b
    - {use: bent.combined.interaction, when: P_axial > 0 or bends}
    - bent
    - shear
    - {use: tube_torsion.phi_T_n, when: T_u != 0}
  job: {section: H-400x400x13x21, grade: SM490, L: 5 m, P_uc: 3120 kN, M_ux: 256 kN*m, V_u: 100 kN}
