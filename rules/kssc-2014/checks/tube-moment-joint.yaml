# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_moment_joint
title: {ko: 강관 모멘트접합부 검토, en: Moment joint of tubes}
quantities:
  joint: tube_joint.joint
  M_ip: tube_joint.M_ip
  M_op: tube_joint.M_op
  theta: tube_branches.theta
  beta: tube_branches.beta
  t_b: tube_branches.t_b
  F_yb: tube_branches.F_yb
  F_ub: tube_branches.F_ub
  phi_P_n: tyx_joint.phi_P_n
  phi_M_n_ip:
    name: {ko: 설계 면내휨강도, en: Design moment in plane}
    unit: N*mm
    uncovered: true
    one_of: [round_in_plane.phi_M_n, box_in_plane.phi_M_n]
  phi_M_n_op:
    name: {ko: 설계 면외휨강도, en: Design moment out of plane}
    unit: N*mm
    uncovered: true
    one_of: [round_out_of_plane.phi_M_n, box_out_of_plane.phi_M_n]
  interaction:
    name: {ko: 조합비, en: Interaction}
    min: 0
    uncovered: true
    one_of: [round_joint_interaction.interaction, box_joint_interaction.interaction]
includes:
  - tube_joint
  - tube_branches
  - round_moment_limits
  - box_moment_limits
  - round_joint_interaction
  - box_joint_interaction
requirements:
  kind_of_joint:
    name: {ko: '모멘트접합은 T, Y 또는 X형이다', en: 'A moment joint is a T, Y or X'}
    kind: input
    clause: "9.3.3"
    require: joint != "K"
  axial:
    name: {ko: 지강관의 축력, en: Axial force in the branch}
    clause: "9.3.2"
    when: P_u > 0
    require: P_u <= phi_P_n
  in_plane:
    name: {ko: 면내휨, en: Bending in plane}
    clause: "9.3.3"
    when: M_ip != 0
    require: abs(M_ip) <= phi_M_n_ip
  out_of_plane:
    name: {ko: 면외휨, en: Bending out of plane}
    clause: "9.3.3"
    when: M_op != 0
    require: abs(M_op) <= phi_M_n_op
check:
  needs: [phi_M_n_ip, phi_M_n_op]
  results:
    - beta
    - {use: phi_P_n, when: P_u > 0}
    - phi_M_n_ip
    - phi_M_n_op
    - interaction
    - {use: box_joint_interaction.interaction_printed, when: shape == "B"}
  job: {section: B-200x200x9, grade: SPSR400, chord_force: compression, P_chord: 400 kN, M_chord: 10 kN*m, joint: T,
        branch: B-150x150x6, branch_grade: SPSR400, P_u: 50 kN, M_ip: 8 kN*m, M_op: 3 kN*m}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, branch: P-114.3x4.5, branch_grade: STK490, joint: T,
            chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m}
    cases:
      - given: {P_u: 40 kN, M_ip: -4 kN*m, M_op: -1 kN*m}
        expect: {verdict: pass, ratio: 0.76379, phi_P_n: 101.84 kN, phi_M_n_ip: 9.9255 kN*m, phi_M_n_op: 4.794 kN*m,
                 interaction: 0.76379, axial: 0.39278, in_plane: 0.403, out_of_plane: 0.20859}
      - {given: {P_u: 120 kN, M_ip: 8 kN*m, M_op: 3 kN*m}, expect: {verdict: fail, ratio: 2.4538}}
      - {given: {P_u: 250 kN}, expect: {verdict: fail, in_plane: not-applicable, out_of_plane: not-applicable}}
      - {given: {M_ip: 6 kN*m}, expect: {verdict: pass, ratio: 0.6045, axial: not-applicable}}
      - {given: {M_ip: 6 kN*m, branch: P-114.3x3.2, force: tension}, expect: {verdict: out-of-scope}}
      - {given: {joint: K}, expect: {kind_of_joint: refuse}}
  - source: computed from the text, with the three ratios of a rectangular joint simply added
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, branch: B-150x125x6, branch_grade: SPAR295, joint: T,
            chord_force: compression, P_chord: 1100 kN, M_chord: 15 kN*m}
    cases:
      - given: {P_u: 40 kN, M_ip: 5 kN*m, M_op: 2 kN*m}
        expect: {verdict: pass, ratio: 0.94945, phi_M_n_ip: 11.197 kN*m, phi_M_n_op: 9.9464 kN*m, interaction: 0.94945}
      - {given: {P_u: 50 kN, M_ip: 9 kN*m, M_op: 2 kN*m}, expect: {verdict: fail, ratio: 1.3821}}
      - {given: {M_ip: 5 kN*m, joint: Y, theta: 60 deg}, expect: {verdict: out-of-scope}}
