# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_tyx_joint
clause: "9.3.2.1.2"
title: {ko: '원형강관의 T, Y, X형 접합', en: 'T, Y and X joints of round tubes'}
applies: shape == "P" and joint != "K"
quantities:
  t: t_des
  joint: tube_joint.joint
  gamma: tube_joint.gamma
  theta: tube_branches.theta
  D_b: tube_branches.D_b
  beta: tube_branches.beta
  Q_f: round_chord.Q_f
  P_n_plastic:
    name: {ko: 주강관 소성화의 공칭강도, en: 'Chord plastification, nominal'}
    printed: P_n
    unit: N
    cases:
      - when: joint != "X"
        eq: 9.3.2.1.2-1
        value: F_y*t**2*(3.1 + 15.6*beta**2)*gamma**0.2*Q_f/sin(theta)
      - when: joint == "X"
        eq: 9.3.2.1.2-3
        value: F_y*t**2*(5.7/(1 - 0.81*beta))*Q_f/sin(theta)
    guards:
      - require: beta <= 1.0
        else: out-of-scope
        why: {ko: 지강관이 주강관보다 크다., en: The branch is wider than the chord.}
  phi_P_n_plastic: {name: {ko: 주강관 소성화, en: Chord plastification}, unit: N, value: 0.90*P_n_plastic}
  P_n_punching:
    name: {ko: 전단항복(뚫림)의 공칭강도, en: 'Punching shear, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.1.2-2
    value: 0.6*F_y*t*pi*D_b*(1 + sin(theta))/(2*sin(theta)**2)
    erratum: {ko: sin²θ는 분모에 든다., en: The square of the sine belongs in the denominator.}
  phi_P_n_punching:
    name: {ko: 전단항복(뚫림), en: Punching shear}
    unit: N
    when: beta <= 1 - 1/gamma
    value: 0.95*P_n_punching
  phi_P_n:
    name: {ko: 접합부의 설계축강도, en: Design axial strength of the joint}
    unit: N
    least: [phi_P_n_plastic, phi_P_n_punching]
    jump: 80% # punching is waived beyond a width ratio of 1 - 1/gamma
    erratum:
      ko: 제목은 압축만 들지만 인장 지강관에도 적용한다.
      en: The heading names compression only; it holds for a branch in tension too.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, branch: P-114.3x4.5, joint: Y, theta: 50 deg, chord_force: compression,
            P_chord: 500 kN, M_chord: 12 kN*m}
    cases:
      - {expect: {applies: true, phi_P_n_plastic: 132.94 kN, phi_P_n_punching: 538.49 kN, phi_P_n: 132.94 kN}}
      - {given: {joint: X}, expect: {phi_P_n: 104.03 kN}}
      - given: {section: P-216.3x23, branch: P-48.6x4, theta: 90 deg, chord_force: tension}
        expect: {phi_P_n: 437.46 kN}
      - {given: {branch: P-201x6}, expect: {phi_P_n_punching: 946.95 kN}}
      - {given: {branch: P-202x6}, expect: {phi_P_n_punching: not-applicable}}
      - {given: {branch: P-216.3x6}, expect: {phi_P_n: 333.41 kN}}
      - {given: {branch: P-220x6}, expect: {phi_P_n: out-of-scope}}
      - {given: {joint: K}, expect: {applies: false}}
