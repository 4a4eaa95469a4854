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
examples:
  - source: computed from the text, adding the ratios of the two shares where the load is out of balance
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, joint: K, branch: P-114.3x4.5, branch_grade: STK490, theta: 50 deg,
            branch_2: P-139.8x6, branch_grade_2: STK400, theta_2: 35 deg, force: compression, force_2: tension,
            chord_force: compression, P_chord: 200 kN, M_chord: 5 kN*m, g: 30 mm}
    cases:
      - given: {P_u: 200 kN, P_u2: 260 kN}
        expect: {verdict: pass, ratio: 0.88716, e: -8.2619 mm, phi_P_n: 225.44 kN, phi_P_n_2: 301.09 kN,
                 overlap_weld: not-applicable}
      - given: {P_u: 200 kN, P_u2: 260 kN, force: tension, force_2: compression, g: -60 mm}
        expect: {verdict: pass, phi_P_n: 349.47 kN, phi_P_n_2: 466.74 kN, overlap_weld: not-applicable}
      - given: {P_u: 100 kN, P_u2: 450 kN, excess: X}
        expect: {verdict: fail, ratio: 1.8813, phi_P_n: 225.44 kN, phi_P_n_2: 239.2 kN}
      - {given: {P_u: 200 kN}, expect: {verdict: incomplete}}
      - {given: {P_u: 200 kN, P_u2: 260 kN, branch_grade_2: STKT540}, expect: {verdict: out-of-scope}}
      - given: {P_u: 200 kN, P_u2: 260 kN, force: tension, force_2: compression, branch_2: P-139.8x3.2}
        expect: {verdict: out-of-scope}
  - source: computed from the text, adding the ratios of the two shares where the load is out of balance
    tolerance: 0.0001
    given: {section: B-250x200x9, grade: SPSR400, joint: K, branch: B-125x100x6, branch_grade: SPAR295, theta: 50 deg,
            branch_2: B-150x125x9, branch_grade_2: SPSR400, theta_2: 35 deg, force: compression, force_2: tension,
            chord_force: compression, P_chord: 1100 kN, M_chord: 15 kN*m}
    cases:
      - given: {g: 45 mm, P_u: 200 kN, P_u2: 260 kN}
        expect: {verdict: pass, ratio: 0.57438, phi_P_n: 348.2 kN, phi_P_n_2: 465.04 kN, L_e: 495.48 mm,
                 L_e_2: 717.92 mm}
      - given: {g: 45 mm, P_u: 100 kN, P_u2: 500 kN, excess: Y}
        expect: {verdict: fail, ratio: 1.3989, phi_P_n_2: 357.43 kN}
      - given: {g: 45 mm, P_u: 200 kN, P_u2: 260 kN, section: B-250x200x16, branch_2: B-150x125x6}
        expect: {verdict: pass, phi_P_n: 668.8 kN, phi_P_n_2: 685.32 kN}
      - given: {g: -60 mm, P_u: 200 kN, P_u2: 260 kN}
        expect: {verdict: pass, phi_P_n: 473.81 kN, phi_P_n_2: 706.24 kN, overlap_weld: manual}
      - {given: {g: 30 mm, P_u: 200 kN, P_u2: 260 kN}, expect: {verdict: out-of-scope}}
  - source: computed from the text, with the sidewalls checked beyond B - 2t
    tolerance: 0.0001
    given: {section: B-200x200x6.5, grade: SPSR400, joint: X, theta: 90 deg, branch: B-200x198x9, branch_grade: SPSR400,
            force: compression, chord_force: compression, P_u: 500 kN}
    cases:
      - {given: {P_chord: 300 kN, M_chord: 0 kN*m}, expect: {verdict: fail, ratio: 1.3446, L_e: 379.91 mm}}
      - {given: {P_chord: 300 kN, M_chord: 0 kN*m, P_u: 300 kN}, expect: {verdict: pass}}
      - {given: {chord_force: tension, P_u: 300 kN}, expect: {verdict: pass}}
      - {given: {chord_force: tension, P_chord: 50 kN, M_chord: 30 kN*m}, expect: {tube_joint.both_faces: refuse}}
      - {given: {P_chord: 300 kN, P_u: 300 kN}, expect: {verdict: incomplete}}
      - {given: {M_chord: 0 kN*m, P_u: 300 kN}, expect: {verdict: incomplete}}
