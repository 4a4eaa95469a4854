# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: branch_strength
clause: "9.3.2"
title: {ko: 트러스접합에서 지강관의 설계강도, en: Strength of a truss joint for one branch}
apply:
  rest:
    clause: tyx_joint
    name: {ko: 평형을 벗어난 몫, en: unbalanced share}
    with: {tube_joint.joint: rest_joint, tube_branches.theta: theta}
quantities:
  joint: tube_joint.joint
  theta: tube_branches.theta
  theta_2: k_joint.theta_2
  P_u2: k_joint.P_u2
  excess:
    name: {ko: 평형을 이루지 못한 하중의 접합 형식, en: Kind of joint for the unbalanced load}
    choices: [Y, X]
    help:
      ko: 남는 뚫림하중을 주강관의 전단이 받으면 Y, 반대편으로 관통하면 X이다.
      en: Y if shear in the chord takes what the other branch does not, X if it passes through.
  rest_joint:
    name: {ko: 평형을 벗어난 몫의 접합 형식, en: Kind of joint that the unbalanced share makes}
    choices: [T, Y, X, K]
    value: excess
  unbalanced:
    name: {ko: 뚫림하중이 평형을 벗어나는지 여부, en: The punching load is out of balance}
    clause: 9.3.2(2)
    type: flag
    value: joint == "K" and P_u*sin(theta) > 1.2*P_u2*sin(theta_2)
    reading:
      ko: 20%는 작은 쪽 뚫림하중에 대한 비로 보았다.
      en: The 20% is taken on the smaller of the two punching loads.
  share:
    name: {ko: K형 접합으로 전달되는 비율, en: Share carried as a K joint}
    clause: 9.3.2(4)
    min: 0
    when: unbalanced
    value: P_u2*sin(theta_2)/(P_u*sin(theta))
  phi_P_n_K:
    name: {ko: K형 접합의 설계강도, en: Design strength as a K joint}
    unit: N
    uncovered: true
    one_of: [round_k_joint.phi_P_n, box_gap_joint.phi_P_n, box_overlap_joint.phi_P_n]
  phi_P_n:
    name: {ko: 접합부의 설계축강도, en: Design axial strength of the joint}
    unit: N
    cases:
      - {when: joint != "K", value: tyx_joint.phi_P_n}
      - {when: joint == "K" and not unbalanced, value: phi_P_n_K}
      - when: unbalanced
        value: 1/(share/phi_P_n_K + (1 - share)/rest.phi_P_n)
        jump: 100%
        reading:
          ko: 보간은 두 몫의 하중/강도 비를 더하는 것으로 보았다. 강도를 직선보간한 값보다 크지 않다.
          en: >-
            To interpolate, the ratios of load to strength of the two shares are added. That never gives more than a
            straight line between the strengths.
includes:
  - round_truss_limits
  - box_truss_limits
  - box_branch_weld
  - {use: rest, when: unbalanced}
requirements:
  strength: {name: {ko: 지강관의 축력, en: Axial force in the branch}, when: P_u > 0, require: P_u <= phi_P_n}
examples:
  - source: computed from the text, adding the ratios of the two shares where the load is out of balance
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, joint: K, branch: P-114.3x4.5, branch_grade: STK490, theta: 50 deg,
            branch_2: P-139.8x6, branch_grade_2: STK400, theta_2: 35 deg, g: 30 mm, force: compression,
            chord_force: compression, P_chord: 200 kN, M_chord: 5 kN*m, P_u2: 200 kN}
    cases:
      - {given: {P_u: 178 kN}, expect: {unbalanced: false, phi_P_n: 225.44 kN, strength: pass}}
      - {given: {P_u: 182 kN}, expect: {unbalanced: true, phi_P_n: incomplete}}
      - {given: {P_u: 200 kN, excess: Y}, expect: {phi_P_n: 210.38 kN, strength: 0.95068}}
      - {given: {P_u: 350 kN, excess: X}, expect: {phi_P_n: 164.87 kN, strength: fail}}
      - {given: {joint: Y}, expect: {phi_P_n: 175.44 kN, strength: not-applicable}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-250x200x9, grade: SPSR400, joint: K, branch: B-125x100x6, branch_grade: SPAR295, theta: 50 deg,
            branch_2: B-150x125x9, branch_grade_2: SPSR400, theta_2: 35 deg, force: compression,
            chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m, P_u: 200 kN, P_u2: 260 kN}
    cases:
      - {given: {g: 45 mm}, expect: {phi_P_n: 426.92 kN}}
      - {given: {g: -60 mm}, expect: {phi_P_n: 473.81 kN}}
