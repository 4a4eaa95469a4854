# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_transverse_plate
clause: "9.3.1.2.2"
title: {ko: 각형강관의 횡방향 판, en: Transverse plate on a rectangular tube}
applies: shape == "B" and tube_plate.plate == "transverse"
apply:
  chord: {clause: box_chord, with: {beta: B_p/B, beta_eff: B_p/B}}
quantities:
  t: t_des
  joint: tube_joint.joint
  force: tube_joint.force
  k: tube_joint.k
  B_p: tube_plate.B_p
  t_p: tube_plate.t_p
  F_yp: tube_plate.F_yp
  N: t_p
  Q_f: chord.Q_f
  on_sidewalls:
    name: {ko: 측벽이 하중을 받는지 여부, en: The plate loads the sidewalls}
    type: flag
    value: B_p > B - 2*t
    reading:
      ko: 본문은 β = 1.0, 표는 β ≒ 1.0이다. 뚫림 검토가 끝나는 B - 2t보다 넓으면 측벽을 검토한다.
      en: >-
        The text has β = 1.0 and the table β ≒ 1.0. The sidewalls are checked beyond B - 2t, where the check of
        punching ends.
  R_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복의 공칭강도, en: 'Local yielding under uneven load, nominal'}
    printed: R_n
    unit: N
    eq: 9.3.1.2.2-1
    value: 10*F_y*t/(B/t)*B_p
    at_most: F_yp*t_p*B_p
  phi_R_n_uneven:
    name: {ko: 비균일 하중분포에 의한 국부항복, en: Local yielding under uneven load}
    unit: N
    value: 0.95*R_n_uneven
  B_ep:
    name: {ko: 뚫림에 대한 판의 유효폭, en: Effective width in punching}
    unit: mm
    value: 10*B_p/(B/t)
    at_most: B_p
  R_n_punching:
    name: {ko: 전단항복(뚫림)의 공칭강도, en: 'Punching shear, nominal'}
    printed: R_n
    unit: N
    eq: 9.3.1.2.2-2
    value: 0.6*F_y*t*(2*t_p + 2*B_ep)
  phi_R_n_punching:
    name: {ko: 전단항복(뚫림), en: Punching shear}
    unit: N
    when: 0.85*B <= B_p <= B - 2*t
    value: 0.95*R_n_punching
    erratum:
      ko: 생략 조건은 둘 중 하나만 맞으면 된다(표 9.3.1.5.2-1).
      en: Either of the two conditions waives it, as Table 9.3.1.5.2-1 shows.
  R_n_sidewall:
    name: {ko: 측벽의 국부항복의 공칭강도, en: 'Sidewall yielding, nominal'}
    printed: R_n
    unit: N
    eq: 9.3.1.2.2-3
    value: 2*F_y*t*(5*k + N)
  phi_R_n_sidewall:
    name: {ko: 측벽의 국부항복, en: Sidewall yielding}
    unit: N
    when: on_sidewalls
    value: 1.0*R_n_sidewall
  R_n_crippling:
    name: {ko: 측벽의 국부크리플링의 공칭강도, en: 'Sidewall crippling, nominal'}
    printed: R_n
    unit: N
    eq: 9.3.1.2.2-4
    value: 1.6*t**2*(1 + 3*N/(H - 3*t))*sqrt(E*F_y)*Q_f
  phi_R_n_crippling:
    name: {ko: 측벽의 국부크리플링, en: Sidewall crippling}
    unit: N
    when: on_sidewalls and force == "compression" and joint != "X"
    value: 0.75*R_n_crippling
  R_n_buckling:
    name: {ko: 측벽의 국부좌굴의 공칭강도, en: 'Sidewall buckling, nominal'}
    printed: R_n
    unit: N
    eq: 9.3.1.2.2-5
    value: 48*t**3/(H - 3*t)*sqrt(E*F_y)*Q_f
  phi_R_n_buckling:
    name: {ko: 측벽의 국부좌굴, en: Sidewall buckling}
    unit: N
    when: on_sidewalls and force == "compression" and joint == "X"
    value: 0.90*R_n_buckling
  phi_R_n:
    name: {ko: 접합부의 설계강도, en: Design strength of the joint}
    unit: N
    least: [phi_R_n_uneven, phi_R_n_punching, phi_R_n_sidewall, phi_R_n_crippling, phi_R_n_buckling]
    table: 9.3.1.5.2-1
  L_e:
    name: {ko: 판 양측 용접의 총 유효길이, en: 'Effective length of weld, both sides together'}
    unit: mm
    eq: 9.3.1.2.2-6
    value: 2*(10/(B/t))*(F_y*t/(F_yp*t_p))*B_p
    at_most: 2*B_p
requirements:
  width: {name: {ko: 폭비, en: Width ratio}, kind: scope, clause: 9.3.1.2.2(1), require: 0.25 < B_p/B <= 1.0}
  wall:
    name: {ko: 하중을 받는 벽의 폭두께비, en: Slenderness of the loaded wall}
    kind: scope
    clause: 9.3.1.2.2(2)
    require: B/t <= 35
  weld:
    name:
      ko: 용접은 유효길이 L_e 또는 다른 합리적 방법으로 설계한다
      en: Design the weld on the length L_e, or by another rational method
    kind: manual
examples:
  - source: computed from the text, with the sidewalls checked beyond B - 2t
    tolerance: 0.0001
    given: {section: B-250x200x9, grade: SPSR400, plate: transverse, joint: T, force: compression, t_p: 12 mm,
            plate_grade: SM490, chord_force: compression, P_chord: 1100 kN, M_chord: 15 kN*m}
    cases:
      - {given: {B_p: 168 mm}, expect: {phi_R_n: 136.97 kN, phi_R_n_punching: not-applicable, L_e: 76.284 mm}}
      - {given: {B_p: 170 mm}, expect: {phi_R_n_punching: 194.37 kN}}
      - given: {B_p: 183 mm}
        expect: {phi_R_n_punching: 207.09 kN, phi_R_n_sidewall: not-applicable, phi_R_n_crippling: not-applicable}
      - given: {B_p: 184 mm}
        expect: {phi_R_n_uneven: 150.01 kN, phi_R_n_sidewall: 306.67 kN, phi_R_n_crippling: 671.07 kN,
                 phi_R_n_punching: not-applicable, phi_R_n_buckling: not-applicable}
      - given: {B_p: 200 mm, joint: X}
        expect: {phi_R_n_buckling: 796.08 kN, phi_R_n: 163.06 kN, phi_R_n_crippling: not-applicable, width: pass}
      - {given: {B_p: 200 mm, force: tension}, expect: {phi_R_n_crippling: not-applicable}}
      - {given: {B_p: 200 mm, force: tension, joint: X}, expect: {phi_R_n_buckling: not-applicable}}
      - given: {section: B-100x100x12, B_p: 100 mm, t_p: 6 mm, chord_force: tension}
        expect: {phi_R_n: 179.55 kN, B_ep: 100 mm, L_e: 200 mm}
      - {given: {B_p: 50 mm}, expect: {width: out-of-scope}}
      - {given: {B_p: 51 mm}, expect: {width: pass}}
      - {given: {B_p: 204 mm}, expect: {width: out-of-scope}}
      - {given: {section: B-175x175x6, t_des: 5 mm}, expect: {wall: pass}}
      - {given: {section: B-180x180x6, t_des: 5 mm}, expect: {wall: out-of-scope}}
      - {given: {plate: cap}, expect: {applies: false}}
  - source: computed from the text, with strengths given so that the other limit states govern
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, plate: transverse, B_p: 200 mm, t_p: 12 mm, force: compression,
            chord_force: tension, phi_R_n_uneven: 900 kN}
    cases:
      - {given: {joint: T, B_p: 180 mm}, expect: {phi_R_n: 204.15 kN}}
      - {given: {joint: T}, expect: {phi_R_n: 306.67 kN}}
      - {given: {joint: T, R_n_crippling: 200 kN}, expect: {phi_R_n: 150 kN}}
      - {given: {joint: X, R_n_buckling: 200 kN}, expect: {phi_R_n: 180 kN}}
