# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_joint_interaction
clause: "9.3.3.2.4"
title: {ko: 각형 지강관의 축력과 휨의 조합, en: Rectangular branch under axial force and bending}
applies: shape == "B"
quantities:
  M_ip: tube_joint.M_ip
  M_op: tube_joint.M_op
  phi_P_n: box_tyx_joint.phi_P_n
  phi_M_n_ip: box_in_plane.phi_M_n
  phi_M_n_op: box_out_of_plane.phi_M_n
  interaction:
    name: {ko: 조합비, en: Interaction}
    min: 0
    eq: 9.3.3.2.4-1
    value: ratio(P_u, phi_P_n) + ratio(abs(M_ip), phi_M_n_ip) + ratio(abs(M_op), phi_M_n_op)
    erratum:
      ko: 면내휨 항의 제곱은 원형강관의 식을 옮긴 오기로 보고 세 비를 그대로 더한다. 면외 강도는 9.3.3.2.3에 따르며, 인장에도 적용한다.
      en: >-
        The square on the in-plane term is taken as copied from the round tube, and the three ratios are simply added.
        The out-of-plane strength is that of 9.3.3.2.3. It holds in tension too.
  interaction_printed:
    name: {ko: 원문대로 제곱한 조합비(참고), en: 'Interaction with the printed square, for information'}
    min: 0
    value: ratio(P_u, phi_P_n) + ratio(abs(M_ip), phi_M_n_ip)**2 + ratio(abs(M_op), phi_M_n_op)
requirements:
  combined:
    name: {ko: 축력과 휨의 조합, en: Axial force with bending}
    when: M_ip != 0 or M_op != 0
    require: interaction <= 1.0
examples:
  - source: computed from the text, with the three ratios of a rectangular joint simply added
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, branch: B-150x125x6, branch_grade: SPAR295, joint: T,
            chord_force: compression, P_chord: 1100 kN, M_chord: 15 kN*m}
    cases:
      - given: {P_u: 40 kN, M_ip: -8 kN*m, M_op: -2 kN*m}
        expect: {applies: true, combined: 1.2174, interaction_printed: 1.0134}
      - {given: {M_ip: 12 kN*m}, expect: {combined: 1.0717}}
      - {given: {M_op: 6 kN*m}, expect: {combined: 0.60324}}
      - {given: {P_u: 60 kN}, expect: {combined: not-applicable}}
