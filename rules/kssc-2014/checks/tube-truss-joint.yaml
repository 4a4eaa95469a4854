# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_truss_joint
title: {ko: 강관 트러스접합부 검토, en: Truss joint of tubes}
apply:
  second: # the two branches change places; what belongs to the joint as a whole is kept
    clause: branch_strength
    name: {ko: 둘째 지강관, en: second branch}
    with:
      P_u: k_joint.P_u2
      tube_joint.force: k_joint.force_2
      tube_branches.theta: k_joint.theta_2
      tube_branches.D_b: k_joint.D_b2
      tube_branches.B_b: k_joint.B_b2
      tube_branches.H_b: k_joint.H_b2
      tube_branches.t_b: k_joint.t_b2
      tube_branches.F_yb: k_joint.F_yb2
      tube_branches.F_ub: k_joint.F_ub2
      k_joint.P_u2: P_u
      k_joint.theta_2: theta
      k_joint.D_b2: tube_branches.D_b
      k_joint.beta_eff: k_joint.beta_eff
      box_overlap_joint.phi_P_n: box_overlap_joint.phi_P_n_through
quantities:
  joint: tube_joint.joint
  theta: tube_branches.theta
  beta: tube_branches.beta
  t_b: tube_branches.t_b
  F_yb: tube_branches.F_yb
  F_ub: tube_branches.F_ub
  P_u2: k_joint.P_u2
  e: k_joint.e
  phi_P_n: branch_strength.phi_P_n
  phi_P_n_2: second.phi_P_n
  L_e: box_branch_weld.L_e
  L_e_2: second.box_branch_weld.L_e
includes:
  - tube_joint
  - tube_branches
  - k_joint
  - round_k_limits
  - box_k_limits
  - branch_strength
  - {use: second, when: joint == "K"}
requirements:
  overlap_weld:
    name:
      ko: 겹침접합의 용접은 하중전달의 불균등을 고려하여 설계한다
      en: Design the welds of an overlap for uneven transfer of load
    kind: manual
    clause: "9.3.2.2.5"
    when: shape == "B" and k_joint.overlapped
check:
  needs: [phi_P_n]
  results:
    - beta
    - {use: e, when: joint == "K"}
    - phi_P_n
    - {use: phi_P_n_2, when: joint == "K"}
    - {use: L_e, when: shape == "B" and not k_joint.overlapped}
    - {use: L_e_2, when: shape == "B" and k_joint.gapped}
  job: {section: P-216.3x8, grade: STK400, chord_force: compression, P_chord: 400 kN, M_chord: 0 kN*m, joint: K,
        g: 40 mm, branch: P-114.3x4.5, branch_grade: STK400, theta: 45 deg, force: compression, P_u: 200 kN,
        branch_2: P-114.3x4.5, branch_grade_2: STK400, theta_2: 45 deg, force_2: tension, P_u2: 200 kN}
