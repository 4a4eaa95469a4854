# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_out_of_plane
clause: "9.3.3.2.3"
title: {ko: 각형 지강관의 면외휨, en: Rectangular branch bent out of plane}
applies: shape == "B"
quantities:
  t: t_des
  B_b: tube_branches.B_b
  H_b: tube_branches.H_b
  t_b: tube_branches.t_b
  F_yb: tube_branches.F_yb
  beta: tube_branches.beta
  Q_f: box_moment_chord.Q_f
  F_y_star: box_in_plane.F_y_star
  distortion_prevented:
    name: {ko: 주강관의 뒤틀림이 방지되어 있는지 여부, en: The chord is kept from distorting}
    type: flag
    default: false
  M_n_plastic:
    name: {ko: 주강관 소성화의 공칭강도, en: 'Chord plastification, nominal'}
    printed: M_n
    unit: N*mm
    when: beta <= 0.85
    eq: 9.3.3.2.3-1
    value: F_y*t**2*(0.5*H_b*(1 + beta)/(1 - beta) + sqrt(2*B*B_b*(1 + beta)/(1 - beta)))*Q_f
  phi_M_n_plastic:
    name: {ko: 주강관 소성화, en: Chord plastification}
    unit: N*mm
    when: beta <= 0.85
    value: 1.00*M_n_plastic
  M_n_sidewall:
    name: {ko: 측벽의 국부항복의 공칭강도, en: 'Sidewall yielding, nominal'}
    printed: M_n
    unit: N*mm
    eq: 9.3.3.2.3-2
    value: F_y_star*t*(B - t)*(H_b + 5*t)
  phi_M_n_sidewall:
    name: {ko: 측벽의 국부항복, en: Sidewall yielding}
    unit: N*mm
    when: beta >= 0.85
    value: 1.00*M_n_sidewall
  b_eoi:
    name: {ko: 주강관에 용접된 지강관 면의 유효폭, en: Effective width of the branch face on the chord}
    unit: mm
    eq: 9.3.3.2.3-4
    value: box_tyx_joint.b_eoi
  Z_b:
    name: {ko: 지강관의 소성단면계수, en: Plastic modulus of the branch}
    unit: mm^3
    value: tube_branches.own.Z_y
    erratum: {ko: Z_b의 단위는 mm³이다., en: The unit of Z_b is mm³.}
  M_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복의 공칭강도, en: 'Local yielding under uneven load, nominal'}
    printed: M_n
    unit: N*mm
    eq: 9.3.3.2.3-3
    value: F_yb*(Z_b - 0.5*(1 - b_eoi/B_b)**2*B_b**2*t_b)
  phi_M_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복, en: Local yielding under uneven load}
    unit: N*mm
    when: beta >= 0.85
    value: 0.95*M_n_uneven
  M_n_distortion:
    name: {ko: 주강관의 뒤틀림의 공칭강도, en: 'Distortion of the chord, nominal'}
    printed: M_n
    unit: N*mm
    eq: 9.3.3.2.3-5
    value: 2*F_y*t*(H_b*t + sqrt(B*H*t*(B + H)))
  phi_M_n_distortion:
    name: {ko: 주강관의 뒤틀림, en: Distortion of the chord}
    unit: N*mm
    when: not distortion_prevented
    value: 1.00*M_n_distortion
    reading:
      ko: X형 접합도 뒤틀림을 방지한 때에만 생략한다.
      en: An X joint too is spared it only where distortion is prevented.
  phi_M_n:
    name: {ko: 접합부의 설계휨강도, en: Design moment of the joint}
    unit: N*mm
    least: [phi_M_n_plastic, phi_M_n_sidewall, phi_M_n_uneven, phi_M_n_distortion]
    jump: 100% # the limit states change at a width ratio of 0.85
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-250x200x9, grade: SPSR400, branch_grade: SPAR295, joint: T, chord_force: compression,
            P_chord: 1100 kN, M_chord: 15 kN*m}
    cases:
      - given: {branch: B-150x168x6}
        expect: {applies: true, phi_M_n: 28.087 kN*m, phi_M_n_sidewall: not-applicable, phi_M_n_uneven: not-applicable}
      - given: {branch: B-150x170x6}
        expect: {phi_M_n_plastic: 29.82 kN*m, phi_M_n_sidewall: 75.391 kN*m, phi_M_n_uneven: 51.04 kN*m,
                 phi_M_n_distortion: 61.432 kN*m, phi_M_n: 29.82 kN*m}
      - given: {branch: B-150x172x6, joint: X}
        expect: {phi_M_n_sidewall: 60.312 kN*m, phi_M_n: 51.862 kN*m, M_n_plastic: not-applicable,
                 phi_M_n_plastic: not-applicable}
      - {given: {branch: B-150x200x3.2}, expect: {phi_M_n: 39.643 kN*m}}
      - {given: {branch: B-300x200x12}, expect: {phi_M_n: 66.581 kN*m}}
      - given: {branch: B-300x200x12, distortion_prevented: true}
        expect: {phi_M_n: 134.34 kN*m, phi_M_n_distortion: not-applicable}
