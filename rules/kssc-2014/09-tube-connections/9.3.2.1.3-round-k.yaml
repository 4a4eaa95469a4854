# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_k_joint
clause: "9.3.2.1.3"
title: {ko: 원형강관의 K형 접합, en: K joints of round tubes}
applies: shape == "P" and joint == "K"
quantities:
  t: t_des
  joint: tube_joint.joint
  force: tube_joint.force
  gamma: tube_joint.gamma
  theta: tube_branches.theta
  D_b: tube_branches.D_b
  g: k_joint.g
  gapped: k_joint.gapped
  D_b2: k_joint.D_b2
  Q_f: round_chord.Q_f
  D_b_comp:
    name: {ko: 압축 지강관의 외경, en: Diameter of the branch in compression}
    printed: D_b
    unit: mm
    cases:
      - {when: force == "compression", value: D_b}
      - {when: force == "tension", value: D_b2}
  Q_g:
    name: {ko: 간격계수, en: Gap factor}
    eq: 9.3.2.1.3-2
    value: gamma**0.2*(1 + 0.024*gamma**1.2/(exp(0.5*g/t - 1.33) + 1))
    erratum:
      ko: 식의 e는 편심이 아니라 자연로그의 밑이고, 겹침접합의 g는 -q이다.
      en: Its e is the exponential, not the eccentricity; in an overlap g is -q.
  P_n_across:
    name: {ko: 압축 지강관 강도의 수직성분, en: 'Strength of the compression branch, across the chord'}
    unit: N
    eq: 9.3.2.1.3-1
    value: F_y*t**2*(2.0 + 11.33*D_b_comp/D)*Q_g*Q_f
  P_n_plastic:
    name: {ko: 주강관 소성화의 공칭강도, en: 'Chord plastification, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.1.3-3
    value: P_n_across/sin(theta)
  phi_P_n_plastic: {name: {ko: 주강관 소성화, en: Chord plastification}, unit: N, value: 0.90*P_n_plastic}
  P_n_punching:
    name: {ko: 전단항복(뚫림)의 공칭강도, en: 'Punching shear, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.1.3-4
    value: 0.6*F_y*t*pi*D_b*(1 + sin(theta))/(2*sin(theta)**2)
    erratum: {ko: sin²θ는 분모에 든다., en: The square of the sine belongs in the denominator.}
  phi_P_n_punching: {name: {ko: 전단항복(뚫림), en: Punching shear}, unit: N, when: gapped, value: 0.95*P_n_punching}
  phi_P_n:
    name: {ko: 접합부의 설계축강도, en: Design axial strength of the joint}
    unit: N
    least: [phi_P_n_plastic, phi_P_n_punching]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, joint: K, branch: P-114.3x4.5, theta: 50 deg, branch_2: P-139.8x6,
            force: compression, chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m}
    cases:
      - given: {g: 30 mm}
        expect: {applies: true, Q_g: 2.0489, phi_P_n_plastic: 170.82 kN, phi_P_n_punching: 538.49 kN,
                 phi_P_n: 170.82 kN}
      - {given: {g: 30 mm, force: tension}, expect: {phi_P_n: 199.39 kN}}
      - {given: {g: 30 mm, section: P-216.3x16, branch: P-89.1x4, force: tension}, expect: {phi_P_n: 839.53 kN}}
      - {given: {g: -60 mm}, expect: {Q_g: 2.721, phi_P_n: 226.87 kN, phi_P_n_punching: not-applicable}}
      - {given: {joint: X}, expect: {applies: false}}
