# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_out_of_plane
clause: "9.3.3.1.3"
title: {ko: 원형 지강관의 면외휨, en: Round branch bent out of plane}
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
    eq: 9.3.3.1.3-1
    value: F_y*t**2*D_b*(3.0/(1 - 0.81*beta))*Q_f/sin(theta)
    guards:
      - require: beta <= 1.0
        else: out-of-scope
        why: {ko: 지강관이 주강관보다 크다., en: The branch is wider than the chord.}
  phi_M_n_plastic: {name: {ko: 주강관 소성화, en: Chord plastification}, unit: N*mm, value: 0.90*M_n_plastic}
  M_n_punching:
    name: {ko: 전단항복(뚫림)의 공칭강도, en: 'Punching shear, nominal'}
    printed: M_n
    unit: N*mm
    eq: 9.3.3.1.3-2
    value: 0.6*F_y*t*D_b**2*(3 + sin(theta))/(4*sin(theta)**2)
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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, branch: P-114.3x4.5, joint: Y, theta: 50 deg, chord_force: compression,
            P_chord: 500 kN, M_chord: 12 kN*m}
    cases:
      - {expect: {applies: true, phi_M_n_plastic: 6.2581 kN*m, phi_M_n_punching: 20.889 kN*m, phi_M_n: 6.2581 kN*m}}
      - {given: {section: P-216.3x23, branch: P-60.5x4, theta: 90 deg}, expect: {phi_M_n: 10.487 kN*m}}
      - {given: {branch: P-201x6}, expect: {phi_M_n_punching: 64.599 kN*m}}
      - {given: {branch: P-202x6}, expect: {phi_M_n_punching: not-applicable}}
      - {given: {branch: P-216.3x6}, expect: {phi_M_n: 35.651 kN*m}}
      - {given: {branch: P-220x6}, expect: {phi_M_n: out-of-scope}}
