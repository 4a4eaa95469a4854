# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_in_plane
clause: "9.3.3.2.2"
title: {ko: 각형 지강관의 면내휨, en: Rectangular branch bent in plane}
applies: shape == "B"
quantities:
  t: t_des
  joint: tube_joint.joint
  B_b: tube_branches.B_b
  H_b: tube_branches.H_b
  t_b: tube_branches.t_b
  F_yb: tube_branches.F_yb
  beta: tube_branches.beta
  eta: tube_branches.eta
  Q_f: box_moment_chord.Q_f
  M_n_plastic:
    name: {ko: 주강관 소성화의 공칭강도, en: 'Chord plastification, nominal'}
    printed: M_n
    unit: N*mm
    when: beta <= 0.85
    eq: 9.3.3.2.2-1
    value: F_y*t**2*H_b*(1/(2*eta) + 2/sqrt(1 - beta) + eta/(1 - beta))*Q_f
    erratum: {ko: 원문의 (1/2η)는 1/(2η)이다., en: The (1/2η) of the text is 1/(2η).}
  phi_M_n_plastic:
    name: {ko: 주강관 소성화, en: Chord plastification}
    unit: N*mm
    when: beta <= 0.85
    value: 1.00*M_n_plastic
  F_y_star:
    name: {ko: 측벽의 유효항복강도, en: Effective yield strength of the sidewall}
    unit: MPa
    cases:
      - {when: joint == "X", value: 0.8*F_y}
      - {value: F_y}
  M_n_sidewall:
    name: {ko: 측벽의 국부항복의 공칭강도, en: 'Sidewall yielding, nominal'}
    printed: M_n
    unit: N*mm
    eq: 9.3.3.2.2-2
    value: 0.5*F_y_star*t*(H_b + 5*t)**2
    erratum:
      ko: 원문의 국부좌굴은 조항 첫머리와 같이 국부항복이다.
      en: The item says buckling; as the clause opens, it is yielding.
  phi_M_n_sidewall:
    name: {ko: 측벽의 국부항복, en: Sidewall yielding}
    unit: N*mm
    when: beta >= 0.85
    value: 1.00*M_n_sidewall
  b_eoi:
    name: {ko: 주강관에 용접된 지강관 면의 유효폭, en: Effective width of the branch face on the chord}
    unit: mm
    eq: 9.3.3.2.2-4
    value: box_tyx_joint.b_eoi
  Z_b:
    name: {ko: 지강관의 소성단면계수, en: Plastic modulus of the branch}
    unit: mm^3
    value: tube_branches.own.Z_x
    erratum: {ko: Z_b의 단위는 mm³이다., en: The unit of Z_b is mm³.}
  M_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복의 공칭강도, en: 'Local yielding under uneven load, nominal'}
    printed: M_n
    unit: N*mm
    eq: 9.3.3.2.2-3
    value: F_yb*(Z_b - (1 - b_eoi/B_b)*B_b*H_b*t_b)
  phi_M_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복, en: Local yielding under uneven load}
    unit: N*mm
    when: beta >= 0.85
    value: 0.95*M_n_uneven
  phi_M_n:
    name: {ko: 접합부의 설계휨강도, en: Design moment of the joint}
    unit: N*mm
    least: [phi_M_n_plastic, phi_M_n_sidewall, phi_M_n_uneven]
    jump: 100% # the limit states change at a width ratio of 0.85
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-250x200x9, grade: SPSR400, branch_grade: SPAR295, joint: T, chord_force: compression,
            P_chord: 1100 kN, M_chord: 15 kN*m}
    cases:
      - given: {branch: B-150x168x6}
        expect: {applies: true, phi_M_n: 25.047 kN*m, phi_M_n_sidewall: not-applicable, phi_M_n_uneven: not-applicable}
      - given: {branch: B-150x170x6}
        expect: {phi_M_n_plastic: 26.318 kN*m, phi_M_n_sidewall: 37.739 kN*m, phi_M_n_uneven: 32.548 kN*m,
                 phi_M_n: 26.318 kN*m}
      - given: {branch: B-150x172x6, joint: X, theta: 90 deg}
        expect: {phi_M_n_sidewall: 30.191 kN*m, phi_M_n: 30.191 kN*m, M_n_plastic: not-applicable,
                 phi_M_n_plastic: not-applicable}
      - {given: {branch: B-150x200x3.2}, expect: {phi_M_n: 32.091 kN*m}}
