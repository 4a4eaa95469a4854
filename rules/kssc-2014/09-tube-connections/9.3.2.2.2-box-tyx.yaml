# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_tyx_joint
clause: "9.3.2.2.2"
title: {ko: '각형강관의 T, Y, X형 접합', en: 'T, Y and X joints of rectangular tubes'}
applies: shape == "B" and joint != "K"
quantities:
  t: t_des
  joint: tube_joint.joint
  force: tube_joint.force
  gamma: tube_joint.gamma
  k: tube_joint.k
  theta: tube_branches.theta
  B_b: tube_branches.B_b
  H_b: tube_branches.H_b
  t_b: tube_branches.t_b
  F_yb: tube_branches.F_yb
  beta: tube_branches.beta
  eta: tube_branches.eta
  N: tube_branches.N
  Q_f: box_chord.Q_f
  on_sidewalls:
    name: {ko: 지강관이 측벽에 하중을 전달하는지 여부, en: The branch loads the sidewalls}
    type: flag
    value: beta > 1 - 1/gamma
    reading:
      ko: 원문은 β = 1.0일 때만 측벽을 검토한다. 뚫림 검토가 끝나는 폭 B - 2t를 넘으면 검토한다.
      en: The text asks for it only at β = 1.0. The sidewalls are checked beyond B - 2t, where punching ends.
  P_n_plastic:
    name: {ko: 주강관 소성화의 공칭강도, en: 'Chord plastification, nominal'}
    printed: P_n
    unit: N
    when: beta <= 0.85
    eq: 9.3.2.2.2-1
    value: F_y*t**2*(2*eta/(1 - beta) + 4/sqrt(1 - beta))*Q_f/sin(theta)
  phi_P_n_plastic:
    name: {ko: 주강관 소성화, en: Chord plastification}
    unit: N
    when: beta <= 0.85
    value: 1.00*P_n_plastic
  beta_eop:
    name: {ko: 유효외부뚫림변수, en: Effective outside punching parameter}
    value: 5*beta/gamma
    at_most: beta
  P_n_punching:
    name: {ko: 전단항복(뚫림)의 공칭강도, en: 'Punching shear, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.2.2-2
    value: 0.6*F_y*t*B*(2*eta + 2*beta_eop)/sin(theta)
  phi_P_n_punching:
    name: {ko: 전단항복(뚫림), en: Punching shear}
    unit: N
    when: beta <= 1 - 1/gamma and (beta >= 0.85 or B/t < 10)
    value: 0.95*P_n_punching
    erratum:
      ko: β > 1 - 1/γ이거나, β < 0.85이면서 B/t ≥ 10일 때 생략한다.
      en: It is waived if β > 1 - 1/γ, or if β < 0.85 and B/t ≥ 10 together.
  P_n_sidewall:
    name: {ko: 측벽의 국부항복의 공칭강도, en: 'Sidewall yielding, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.2.2-3
    value: 2*F_y*t*(5*k + N)/sin(theta)
  phi_P_n_sidewall:
    name: {ko: 측벽의 국부항복, en: Sidewall yielding}
    unit: N
    when: on_sidewalls
    value: 1.00*P_n_sidewall
  P_n_crippling:
    name: {ko: 측벽의 국부크리플링의 공칭강도, en: 'Sidewall crippling, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.2.2-4
    value: 1.6*t**2*(1 + 3*N/(H - 3*t))*sqrt(E*F_y)*Q_f/sin(theta)
  phi_P_n_crippling:
    name: {ko: 측벽의 국부크리플링, en: Sidewall crippling}
    unit: N
    when: on_sidewalls and force == "compression" and joint != "X"
    value: 0.75*P_n_crippling
  P_n_buckling:
    name: {ko: X형 접합 측벽의 국부크리플링의 공칭강도, en: 'Sidewall crippling in an X joint, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.2.2-5
    value: 48*t**3/(H - 3*t)*sqrt(E*F_y)*Q_f/sin(theta)
  phi_P_n_buckling:
    name: {ko: X형 접합 측벽의 국부크리플링, en: Sidewall crippling in an X joint}
    unit: N
    when: on_sidewalls and force == "compression" and joint == "X"
    value: 0.90*P_n_buckling
  phi_P_n_shear:
    name: {ko: 주강관의 전단, en: Shear in the chord}
    clause: 9.3.2.2.2(3)
    unit: N
    when: joint == "X" and theta < 90*deg
    value: phi_V_n/sin(theta)
    reading:
      ko: 폭비에 관계없이 지강관 축력의 수직성분을 측벽의 전단력으로 검토한다.
      en: At any width ratio, the sidewalls are checked for the part of the branch force across the chord.
  b_eoi:
    name: {ko: 주강관에 용접된 지강관 면의 유효폭, en: Effective width of the branch face on the chord}
    unit: mm
    eq: 9.3.2.2.2-7
    value: (10/(B/t))*(F_y*t/(F_yb*t_b))*B_b
    at_most: B_b
  P_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복의 공칭강도, en: 'Local yielding under uneven load, nominal'}
    printed: P_n
    unit: N
    eq: 9.3.2.2.2-6
    value: F_yb*t_b*(2*H_b + 2*b_eoi - 4*t_b)
  phi_P_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복, en: Local yielding under uneven load}
    unit: N
    when: beta >= 0.85
    value: 0.95*P_n_uneven
  phi_P_n:
    name: {ko: 접합부의 설계축강도, en: Design axial strength of the joint}
    unit: N
    least:
      - phi_P_n_plastic
      - phi_P_n_punching
      - phi_P_n_sidewall
      - phi_P_n_crippling
      - phi_P_n_buckling
      - phi_P_n_shear
      - phi_P_n_uneven
    jump: 100% # the limit states change at width ratios of 0.85 and 1 - 1/gamma
    erratum:
      ko: 제목은 압축만 들지만 인장 지강관에도 적용한다.
      en: The heading names compression only; it holds for a branch in tension too.
examples:
  - source: computed from the text, with the sidewalls checked beyond B - 2t
    tolerance: 0.0001
    given: {section: B-250x200x9, grade: SPSR400, branch_grade: SPAR295, joint: Y, theta: 50 deg, force: compression,
            chord_force: compression, P_chord: 1100 kN, M_chord: 15 kN*m}
    cases:
      - given: {branch: B-150x168x6}
        expect: {applies: true, phi_P_n: 468.17 kN, phi_P_n_punching: not-applicable, phi_P_n_uneven: not-applicable,
                 phi_P_n_shear: not-applicable}
      - given: {branch: B-150x170x6}
        expect: {phi_P_n_plastic: 494.47 kN, phi_P_n_punching: 814.67 kN, phi_P_n_uneven: 711.43 kN, phi_P_n: 494.47 kN}
      - {given: {branch: B-150x172x12}, expect: {phi_P_n: 817.23 kN, P_n_plastic: not-applicable}}
      - {given: {branch: B-150x183x6}, expect: {phi_P_n_punching: 831.27 kN, phi_P_n_sidewall: not-applicable}}
      - given: {branch: B-150x184x6}
        expect: {phi_P_n_sidewall: 1384.4 kN, phi_P_n_crippling: 2727.6 kN, phi_P_n_uneven: 734.26 kN,
                 phi_P_n_punching: not-applicable, phi_P_n_buckling: not-applicable}
      - given: {branch: B-150x198x12, joint: X}
        expect: {phi_P_n_sidewall: 1384.4 kN, phi_P_n_buckling: 1036 kN, phi_P_n_shear: 650.18 kN,
                 phi_P_n_uneven: 1121.5 kN, phi_P_n: 650.18 kN, phi_P_n_crippling: not-applicable}
      - {given: {branch: B-150x200x12, force: tension}, expect: {phi_P_n: 1124.8 kN, phi_P_n_crippling: not-applicable}}
      - given: {branch: B-150x200x12, force: tension, joint: X, theta: 90 deg}
        expect: {phi_P_n_buckling: not-applicable, phi_P_n_shear: not-applicable}
      - given: {section: B-100x200x9, branch: B-200x200x12, force: tension, joint: X, theta: 88 deg,
                chord_force: tension}
        expect: {phi_P_n: 165.96 kN}
      - {given: {branch: B-150x200x12, theta: 90 deg}, expect: {phi_P_n: 872.65 kN}}
      - {given: {branch: B-200x200x12, joint: X, theta: 90 deg}, expect: {phi_P_n: 796.08 kN}}
      - given: {t_des: 20.4 mm, branch: B-100x100x4}
        expect: {phi_P_n_punching: 1714.7 kN, phi_P_n: 1100.4 kN, b_eoi: 100 mm}
      - {given: {t_des: 20 mm, branch: B-100x100x4}, expect: {phi_P_n_punching: not-applicable}}
      - {given: {joint: K}, expect: {applies: false}}
  - source: computed from the text, with the crippling strength given so that it governs
    cases:
      - given: {section: B-200x200x9, grade: SPSR400, branch: B-200x200x9, branch_grade: SPSR400, joint: T,
                force: compression, P_n_crippling: 400 kN}
        expect: {phi_P_n: 300 kN}
