# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_in_plane
clause: "9.3.3.1.2"
title: {ko: 원형 지강관의 면내휨, en: Round branch bent in plane}
applies: shape == "P"
quantities:
  t: t_des
  gamma: tube_joint.gamma
  theta: tube_branches.theta
  D_b: tube_branches.D_b
  beta: tube_branches.beta
  Q_f: round_moment_chord.Q_f
  M_n_plastic:
    name: {ko: 주강관 소성화의 공칭강도, en: 'Chord plastification, nominal'}
    printed: M_n
    unit: N*mm
    eq: 9.3.3.1.2-1
    value: 5.39*F_y*t**2*sqrt(gamma)*beta*D_b*Q_f/sin(theta)
  phi_M_n_plastic: {name: {ko: 주강관 소성화, en: Chord plastification}, unit: N*mm, value: 0.90*M_n_plastic}
  M_n_punching:
    name: {ko: 전단항복(뚫림)의 공칭강도, en: 'Punching shear, nominal'}
    printed: M_n
    unit: N*mm
    eq: 9.3.3.1.2-2
    value: 0.6*F_y*t*D_b**2*(1 + 3*sin(theta))/(4*sin(theta)**2)
    erratum: {ko: sin²θ는 분모에 든다., en: The square of the sine belongs in the denominator.}
  phi_M_n_punching:
    name: {ko: 전단항복(뚫림), en: Punching shear}
    unit: N*mm
    when: beta <= 1 - 1/gamma
    value: 0.95*M_n_punching
  phi_M_n:
    name: {ko: 접합부의 설계휨강도, en: Design moment of the joint}
    unit: N*mm
    least: [phi_M_n_plastic, phi_M_n_punching]
    jump: 80%
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, branch: P-114.3x4.5, joint: Y, theta: 50 deg, chord_force: compression,
            P_chord: 500 kN, M_chord: 12 kN*m}
    cases:
      - {expect: {applies: true, phi_M_n_plastic: 12.957 kN*m, phi_M_n_punching: 18.294 kN*m, phi_M_n: 12.957 kN*m}}
      - {given: {section: P-216.3x23, theta: 90 deg}, expect: {phi_M_n: 37.432 kN*m}}
      - {given: {branch: P-201x6}, expect: {phi_M_n_punching: 56.573 kN*m}}
      - {given: {branch: P-202x6}, expect: {phi_M_n_punching: not-applicable}}
