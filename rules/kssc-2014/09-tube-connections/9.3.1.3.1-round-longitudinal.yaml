# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_longitudinal_plate
clause: "9.3.1.3.1"
title: {ko: 원형강관의 종방향 판, en: Longitudinal plate on a round tube}
applies: shape == "P" and tube_plate.plate == "longitudinal"
quantities:
  t: t_des
  joint: tube_joint.joint
  N: tube_plate.N
  Q_f: round_chord.Q_f
  R_n:
    name: {ko: 주강관 소성화의 공칭강도, en: 'Chord plastification, nominal'}
    unit: N
    eq: 9.3.1.3.1-1
    value: 5.5*F_y*t**2*(1 + 0.25*N/D)*Q_f
  phi_R_n: 0.90*R_n
  M_n: {table: 9.3.1.5.2-2, value: 0.8*N*R_n}
  phi_M_n:
    name: {ko: 설계 면내휨강도, en: Design moment in plane}
    unit: N*mm
    value: 0.90*M_n
    reading:
      ko: 표에는 강도저항계수가 없어 축력의 0.90을 썼다.
      en: The table gives no resistance factor; that of the axial force, 0.90, is used.
requirements:
  wall:
    name: {ko: 주강관의 지름두께비, en: Slenderness of the chord wall}
    kind: scope
    cases:
      - {when: joint == "X", require: D/t <= 40}
      - {require: D/t <= 50}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, plate: longitudinal, joint: T, chord_force: compression, P_chord: 500 kN,
            M_chord: 12 kN*m}
    cases:
      - {given: {N: 300 mm}, expect: {applies: true, phi_R_n: 59.231 kN, phi_M_n: 14.215 kN*m}}
      - {given: {section: P-200x6, t_des: 4 mm}, expect: {wall: pass}}
      - {given: {section: P-204x6, t_des: 4 mm}, expect: {wall: out-of-scope}}
      - {given: {section: P-200x6, t_des: 5 mm, joint: X}, expect: {wall: pass}}
      - {given: {section: P-204x6, t_des: 5 mm, joint: X}, expect: {wall: out-of-scope}}
      - {given: {plate: transverse}, expect: {applies: false}}
