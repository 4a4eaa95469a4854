# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: member
title: {ko: 조합력을 받는 부재 검토, en: Member under combined forces}
apply:
  pulled: {clause: tension, with: {P_u: P_ut}}
  pushed: {clause: compression, with: {P_u: P_uc, angle_strut.bends: bends}}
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
  axial: {clause: second_order, with: {B_2: B_2_max}}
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
  first_order_x:
    name: {ko: x축 1차모멘트의 입력 여부, en: First-order moments about x are given}
    type: flag
    value: given(M_ntx) or given(M_ltx)
  first_order_y:
    name: {ko: y축 1차모멘트의 입력 여부, en: First-order moments about y are given}
    type: flag
    value: given(M_nty) or given(M_lty)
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
  needs_sway_factor:
    name: {ko: 횡변위를 고려한 K가 필요한지 여부, en: The column needs a K for sway}
    type: flag
    value: P_uc > 0 and method == "effective-length" and effective_length_method.needs_sway_buckling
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
  - {use: moment_gradient.within_limit, when: bends} # on C_b as it is given, before tension raises it
  - {use: shear, when: V_u != 0 or V_u_flange != 0}
  - tube_torsion
  - bent.tube_combined
  - {use: bent.reversed.tube_combined, when: bent.reverses}
  - open_torsion
  - {use: bent.flange_rupture, when: P_ut > 0 and M_ux != 0}
  - {use: bent.reversed.flange_rupture, when: P_ut > 0 and bent.reverses}
  - {use: pushed.frame, when: (P_uc > 0 and bends) or given(method) or drift_known}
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
  sway_factor_x:
    name:
      ko: 횡변위 좌굴해석으로 구한 1 이상의 K_x를 입력한다
      en: K_x is given from a sway buckling analysis, and is at least 1
    kind: scope
    clause: "3.3.3"
    when: given(M_ltx) and M_ltx != 0 and needs_sway_factor
    require: (given(K_x) or given(K) or given(ends)) and K_x >= 1
  sway_factor_y:
    name:
      ko: 횡변위 좌굴해석으로 구한 1 이상의 K_y를 입력한다
      en: K_y is given from a sway buckling analysis, and is at least 1
    kind: scope
    clause: "3.3.3"
    when: given(M_lty) and M_lty != 0 and needs_sway_factor
    require: (given(K_y) or given(K) or given(ends)) and K_y >= 1
  braced_more_often:
    name:
      ko: L_b가 L_y보다 짧다. 그 간격으로 압축플랜지가 횡지지되어 있다
      en: L_b is shorter than L_y, so the compression flange is braced more often than the member
    kind: manual
    clause: "6.2.1.1.1"
    when: M_ux != 0 and given(L_y) and given(L) and not given(L_b) and L_y > L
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
    - {use: pulled.tension_flexure.C_b_raised, when: pulled.tension_flexure.is_raised}
    - {use: bent.combined.interaction, when: P_axial > 0 or bends}
    - bent
    - shear
    - {use: tube_torsion.phi_T_n, when: T_u != 0}
  forces:
    compression: P_uc
    tension: P_ut
    shear-major: V_u
    shear-minor: V_u_flange
    torsion: T_u
    moment-major: M_ux
    moment-minor: M_uy
    first-order-major: M_ntx
    first-order-minor: M_nty
    largest-moment: M_max
    quarter-moment: M_A
    middle-moment: M_B
    three-quarter-moment: M_C
    moment-factor: C_b
    unbraced-length: L_b
    length: L
  job: {section: H-400x400x13x21, grade: SM490, L: 5 m, P_uc: 3120 kN, M_ux: 256 kN*m, V_u: 100 kN}
examples:
  - source: computed from the text; final forces
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, F_u: 400 MPa, L: 4 m}
    cases:
      - given: {P_uc: 1000 kN, M_ux: 100 kN*m, M_uy: 30 kN*m, V_u: 100 kN}
        expect: {verdict: pass, ratio: 0.918296, interaction: 0.918296, phi_P_n: 2206.97 kN, phi_M_nx: 316.416 kN*m,
                 phi_M_ny: 144.721 kN*m, phi_V_n: 423 kN}
      - {given: {P_uc: 1000 kN, M_ux: -130 kN*m, M_uy: 30 kN*m}, expect: {verdict: fail, ratio: 1.00257}}
      - given: {P_ut: 1000 kN, M_ux: 100 kN*m, connected: all}
        expect: {verdict: pass, phi_P_n: 2533.37 kN, ratio: 0.675655}
      - {given: {P_uc: 2000 kN}, expect: {verdict: pass, ratio: 0.906218}}
      - {given: {M_ux: 200 kN*m}, expect: {verdict: pass, ratio: 0.63208}}
      - {given: {M_ux: 150 kN*m, M_uy: 80 kN*m}, expect: {verdict: fail, ratio: 1.02685}}
      - {given: {P_uc: 100 kN, V_u: 430 kN}, expect: {verdict: fail, ratio: 1.01655}}
  - source: computed from the text; first-order forces, amplified by 3.5
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, F_u: 400 MPa, L: 6 m}
    cases:
      - given: {P_uc: 1000 kN, M_ntx: 80 kN*m, M_1x: 72 kN*m, curvature_x: single, M_nty: 20 kN*m, M_1y: 10 kN*m,
                curvature_y: single}
        expect: {verdict: pass, C_mx: 0.96, C_my: 0.8, P_e1x: 9176.74 kN, P_e1y: 3037.07 kN, B_1x: 1.07741,
                 B_1y: 1.19272, M_ux: 86.1925 kN*m, M_uy: 23.8544 kN*m, ratio: 0.945545}
      - given: {P_uc: 1000 kN, M_ntx: 80 kN*m, M_1x: 40 kN*m, curvature_x: double}
        expect: {C_mx: 0.4, B_1x: 1, M_ux: 80 kN*m}
      - given: {P_uc: 1600 kN, M_ntx: 60 kN*m}
        expect: {P_e1x: 9004.94 kN, B_1x: 1.21607, verdict: fail, ratio: 1.08205}
      - given: {method: effective-length, P_uc: 1000 kN, L_y: 3 m, M_ntx: 80 kN*m, span_load_x: fixed-uniform,
                M_nty: 20 kN*m, span_load_y: pinned-point}
        expect: {P_e1x: 11470.9 kN, P_e1y: 15185.4 kN, C_mx: 0.965129, C_my: 0.986829}
      - given: {P_nt: 600 kN, P_lt: 100 kN, B_2x: 1.2, B_2y: 1.1, M_ntx: 40 kN*m, M_ltx: 50 kN*m, M_nty: 10 kN*m,
                M_lty: 15 kN*m}
        expect: {P_uc: 720 kN, M_ux: 103.406 kN*m, M_uy: 29.6074 kN*m}
      - {given: {P_ut: 500 kN, connected: all, M_ntx: 80 kN*m, M_nty: 20 kN*m}, expect: {M_ux: 80 kN*m, M_uy: 20 kN*m}}
      - {given: {P_uc: 1500 kN, L: 12 m, M_nty: 1 kN*m}, expect: {verdict: fail}}
  - source: computed from the text; first-order moments add in size, and one from sway may reverse
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, F_u: 400 MPa, L: 6 m}
    cases:
      - given: {M_ntx: -40 kN*m, M_ltx: 50 kN*m, B_2x: 1.2, M_nty: -10 kN*m, M_lty: 15 kN*m, B_2y: 1.1}
        expect: {M_ux: -100 kN*m, M_uy: -26.5 kN*m, M_ux_reverse: -100 kN*m}
      - {given: {M_ltx: -50 kN*m, M_lty: -15 kN*m, B_2: 1.2}, expect: {M_ux: -60 kN*m, M_uy: -18 kN*m}}
      - {given: {M_ltx: 50 kN*m, M_lty: 15 kN*m, B_2: 1.2}, expect: {M_ux: 60 kN*m, M_uy: 18 kN*m}}
      - given: {M_ntx: 40 kN*m, M_ltx: -50 kN*m, M_nty: 10 kN*m, M_lty: -15 kN*m, B_2: 1.2}
        expect: {M_ux: 100 kN*m, M_uy: 28 kN*m}
      - {given: {M_ntx: 80 kN*m, M_1x: 40 kN*m, curvature_x: double}, expect: {M_ux_reverse: 40 kN*m}}
      - {given: {M_ux: 80 kN*m, curvature_x: double}, expect: {M_ux_reverse: 80 kN*m}}
      - {given: {M_ntx: 80 kN*m, M_1x: 40 kN*m, curvature_x: single, M_ltx: 0 kN*m}, expect: {M_ux_reverse: 0 kN*m}}
  - source: computed from the text; an angle is amplified with its least inertia, on the safe side
    tolerance: 0.0001
    given: {section: L-100x100x10, F_y: 235 MPa, L: 2 m}
    cases:
      - given: {P_uc: 50 kN, M_ntx: 1 kN*m, M_nty: 1 kN*m}
        expect: {P_e1x: 291.072 kN, P_e1y: 291.072 kN, B_1x: 1.20741}
  - source: computed from the text; tension with flexure (7.1.2, 7.4)
    tolerance: 0.0001
    given: {section: H-400x200x8x13, F_y: 235 MPa, F_u: 400 MPa, connected: all}
    cases:
      - given: {L: 6 m, P_ut: 500 kN, M_ux: 150 kN*m, C_b: 1.14, raise_C_b: true}
        expect: {verdict: pass, phi_M_nx: 279.995 kN*m, ratio: 0.757242}
      - given: {L: 1.5 m, P_ut: 300 kN, M_ux: -250 kN*m, bolt: M20, lines: 4, flange_holes: 2}
        expect: {verdict: fail, ratio: 1.02885, holes_in_flange: not-applicable}
      - {given: {L: 1.5 m, P_ut: 300 kN, M_ux: 100 kN*m, bolt: M20, lines: 4}, expect: {holes_in_flange: manual}}
      - given: {L: 1.5 m, P_ut: 300 kN, bolt: M20, lines: 4}
        expect: {holes_in_flange: not-applicable, ratio: 0.168626}
  - source: computed from the text; torsion (7.3)
    tolerance: 0.0001
    given: {F_y: 235 MPa, F_u: 400 MPa, L: 3 m}
    cases:
      - given: {section: B-200x150x9, P_uc: 200 kN, M_ux: 20 kN*m, V_u: -50 kN, T_u: -30 kN*m}
        expect: {verdict: pass, phi_T_n: 57.3674 kN*m, ratio: 0.892768}
      - {given: {section: B-200x150x9, V_u_flange: 100 kN}, expect: {ratio: 0.376925}}
      - {given: {section: H-300x300x10x15, T_u: 5 kN*m}, expect: {verdict: incomplete}}
  - source: inputs that contradict each other
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, F_u: 400 MPa, L: 4 m}
    cases:
      - {given: {P_uc: 100 kN, P_ut: 100 kN}, expect: {one_axial_force: refuse}}
      - {given: {P_uc: 100 kN, P_nt: 100 kN}, expect: {one_kind_of_compression: refuse}}
      - {given: {M_ux: 50 kN*m, M_ntx: 50 kN*m}, expect: {one_kind_of_moment_x: refuse}}
      - {given: {M_1x: 50 kN*m, curvature_x: single}, expect: {end_moment_x: refuse}}
      - {given: {M_ntx: 50 kN*m, M_1x: 51 kN*m, curvature_x: single}, expect: {C_mx: refuse}}
      - {given: {M_ntx: -50 kN*m, M_1x: 50 kN*m, curvature_x: single}, expect: {end_moment_x: pass}}
      - {given: {M_uy: 50 kN*m, M_nty: 50 kN*m}, expect: {one_kind_of_moment_y: refuse}}
      - {given: {M_1y: 50 kN*m, curvature_y: single}, expect: {end_moment_y: refuse}}
      - {given: {M_nty: 50 kN*m, M_1y: 51 kN*m, curvature_y: single}, expect: {C_my: refuse}}
      - {given: {M_nty: -50 kN*m, M_1y: 50 kN*m, curvature_y: single}, expect: {end_moment_y: pass}}
  - source: computed from the text; the alternative of 7.1.3
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, F_u: 400 MPa, L: 6 m, by_planes: true}
    cases:
      - {given: {P_uc: 800 kN, M_ux: -200 kN*m, C_b: 1.67}, expect: {verdict: pass, interaction: 0.960741}}
  - source: each force, however small, brings in its own clauses and results
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, F_u: 400 MPa, L: 4 m, connected: all}
    cases:
      - given: {P_nt: 600 kN}
        expect: {P_uc: 600 kN, ratio: 0.271865, interaction: 0.271865, F_cr: 204.723 MPa,
                 stability.bracing: not-applicable}
      - {given: {M_uy: 80 kN*m}, expect: {ratio: 0.552789, interaction: 0.552789, stability.bracing: not-applicable}}
      - {given: {P_uc: 1 N, M_ux: 1 N*mm}, expect: {interaction: 2.29715e-07, stability.bracing: manual}}
      - {given: {P_uc: 1 N, M_uy: 1 N*mm}, expect: {interaction: 2.33464e-07}}
      - {given: {P_uc: 1 N}, expect: {ratio: 4.53109e-07, interaction: 2.26555e-07}}
      - {given: {P_ut: 1 N}, expect: {ratio: 3.94731e-07, phi_P_n: 2533.37 kN, A_e: 11978.1 mm^2}}
      - {given: {V_u: 1 N}, expect: {ratio: 2.36407e-06, M_uy: 0 kN*m}}
      - {given: {V_u_flange: 1 N}, expect: {ratio: 8.7558e-07}}
      - given: {M_ntx: 1 N*mm, M_1x: 0 kN*m, M_1y: 0 kN*m}
        expect: {M_ux: 1 N*mm, second_order.vertical_supports: manual, end_moment_x: not-applicable,
                 end_moment_y: not-applicable}
      - given: {M_ntx: 0 kN*m, M_ltx: -1 N*mm, M_nty: 0 kN*m, M_lty: -1 N*mm, B_2: 1.2}
        expect: {B_2x: 1.2, B_2y: 1.2, M_ux: -1.2 N*mm, M_uy: -1.2 N*mm}
      - given: {M_ux: 100 kN*m, bolt: M20, lines: 4, flange_holes: 2}
        expect: {flange_rupture.interaction: not-applicable}
      - given: {P_ut: 1 N, M_ux: 1 N*mm, bolt: M20, lines: 4, flange_holes: 2}
        expect: {flange_rupture.interaction: pass}
      - given: {M_ltx: 50 kN*m, M_lty: 15 kN*m, B_2: 1.2, method: first-order}
        expect: {M_ux: 50 kN*m, M_uy: 15 kN*m, B_2x: not-applicable, B_2y: not-applicable}
      - {given: {P_lt: 500 kN, B_2: 1.2}, expect: {P_uc: 600 kN}}
      - given: {M_ntx: 1 N*mm, M_ltx: -1 N*mm, M_nty: 1 N*mm, M_lty: -1 N*mm, B_2: 1.2}
        expect: {M_ux: 2.2 N*mm, M_uy: 2.2 N*mm}
      - {given: {P_uc: 1 N, M_ux: 100 kN*m, by_planes: true}, expect: {separate_planes.out_of_plane: pass}}
      - {given: {section: B-200x150x9, T_u: 1 N*mm}, expect: {phi_T_n: 57.3674 kN*m}}
  - source: read from 3.3.3
    given: {section: H-300x300x10x15, grade: SM490, L: 4 m, method: effective-length, P_uc: 1 kN}
    cases:
      - given: {M_ltx: 1 kN*m, M_lty: 1 kN*m, B_2: 1.12}
        expect: {sway_factor_x: out-of-scope, sway_factor_y: out-of-scope}
      - {given: {M_ltx: 1 kN*m, B_2: 1.12, K_x: 1}, expect: {sway_factor_x: pass, sway_factor_y: not-applicable}}
      - {given: {M_lty: 1 kN*m, B_2: 1.12, K_y: 1}, expect: {sway_factor_x: not-applicable, sway_factor_y: pass}}
      - {given: {M_ltx: 1 kN*m, M_lty: 1 kN*m, B_2: 1.12, K: 1.6}, expect: {sway_factor_x: pass, sway_factor_y: pass}}
      - given: {M_ltx: 1 kN*m, M_lty: 1 kN*m, B_2: 1.12, ends: fixed-fixed}
        expect: {sway_factor_x: out-of-scope, sway_factor_y: out-of-scope}
      - {given: {M_ltx: 1 kN*m, B_2: 1.1}, expect: {sway_factor_x: not-applicable}}
      - {given: {M_ltx: 1 kN*m, B_2: 1.12, P_uc: 0 kN}, expect: {sway_factor_x: not-applicable}}
      - {given: {M_ltx: 1 kN*m, B_2: 1.12, method: direct}, expect: {sway_factor_x: not-applicable}}
  - source: computed from the text
    cases:
      # The limit on drift holds for a beam too.
      - given: {section: H-300x300x10x15, grade: SM490, L: 4 m, method: first-order, M_ltx: 60 kN*m, B_2: 1.9}
        expect: {verdict: out-of-scope}
      # A moment of the opposite sign enters 7.3.2 and 7.4.
      - given: {section: B-200x150x9, F_y: 235 MPa, L: 3 m, T_u: 40 kN*m, M_ux: 10 kN*m, M_ux_reverse: 60 kN*m}
        expect: {verdict: fail}
      - given: {section: H-400x200x8x13, F_y: 235 MPa, F_u: 400 MPa, L: 1.5 m, P_ut: 300 kN, connected: all,
                bolt: M20, lines: 4, flange_holes: 2, M_ux: 100 kN*m, M_ux_reverse: 250 kN*m}
        expect: {verdict: fail}
      - given: {section: H-400x200x8x13, F_y: 235 MPa, F_u: 400 MPa, L: 1.5 m, P_ut: 300 kN, connected: all,
                bolt: M20, lines: 1, flange_holes: 2, M_ux: 100 kN*m}
        expect: {verdict: refuse}
      - given: {section: H-400x200x8x13, grade: SS400, L: 3 m, L_y: 9 m, M_ux: 10 kN*m}
        expect: {braced_more_often: manual}
      - given: {section: H-400x200x8x13, grade: SS400, L: 3 m, L_y: 2 m, M_ux: 10 kN*m}
        expect: {braced_more_often: not-applicable}
