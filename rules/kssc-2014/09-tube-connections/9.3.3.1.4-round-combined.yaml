# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_joint_interaction
clause: "9.3.3.1.4"
title: {ko: 원형 지강관의 축력과 휨의 조합, en: Round branch under axial force and bending}
applies: shape == "P"
quantities:
  M_ip: tube_joint.M_ip
  M_op: tube_joint.M_op
  phi_P_n: round_tyx_joint.phi_P_n
  phi_M_n_ip: round_in_plane.phi_M_n
  phi_M_n_op: round_out_of_plane.phi_M_n
  interaction:
    name: {ko: 조합비, en: Interaction}
    min: 0
    eq: 9.3.3.1.4-1
    value: ratio(P_u, phi_P_n) + ratio(abs(M_ip), phi_M_n_ip)**2 + ratio(abs(M_op), phi_M_n_op)
    erratum:
      ko: 원문은 각형강관의 조항을 가리키지만 9.3.2.1.2, 9.3.3.1.2, 9.3.3.1.3의 강도를 쓴다. 인장에도 적용한다.
      en: >-
        The legend points to rectangular tubes; the strengths are those of 9.3.2.1.2, 9.3.3.1.2 and 9.3.3.1.3. It
        holds in tension too.
requirements:
  combined:
    name: {ko: 축력과 휨의 조합, en: Axial force with bending}
    when: M_ip != 0 or M_op != 0
    require: interaction <= 1.0
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, branch: P-114.3x4.5, joint: T, chord_force: compression, P_chord: 500 kN,
            M_chord: 12 kN*m}
    cases:
      - {given: {P_u: 60 kN, M_ip: -6 kN*m, M_op: -2 kN*m}, expect: {applies: true, combined: 1.3718}}
      - {given: {M_ip: 12 kN*m}, expect: {combined: 1.4617}}
      - {given: {M_op: 6 kN*m}, expect: {combined: 1.2516}}
      - {given: {P_u: 60 kN}, expect: {combined: not-applicable}}
