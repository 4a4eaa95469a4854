# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_transverse_plate
clause: "9.3.1.2.1"
title: {ko: 원형강관의 횡방향 판, en: Transverse plate on a round tube}
applies: shape == "P" and tube_plate.plate == "transverse"
quantities:
  t: t_des
  joint: tube_joint.joint
  B_p: tube_plate.B_p
  Q_f: round_chord.Q_f
  R_n:
    name: {ko: 국부항복의 공칭강도, en: 'Local yielding, nominal'}
    unit: N
    eq: 9.3.1.2.1-1
    value: F_y*t**2*(5.5/(1 - 0.81*B_p/D))*Q_f
    guards:
      - require: 0.2 < B_p/D <= 1.0
        else: out-of-scope
        why:
          ko: 판의 폭은 강관 지름의 0.2배 초과, 1.0배 이하이어야 한다.
          en: The plate must be wider than 0.2 of the diameter, and no wider than the tube.
    erratum:
      ko: 원문 좌변의 φR_n은 표 9.3.1.5.2-2에 따라 R_n이다.
      en: The left side is printed as the design strength; Table 9.3.1.5.2-2 shows it is nominal.
  phi_R_n: 0.90*R_n
  M_n: {table: 9.3.1.5.2-2, value: 0.5*B_p*R_n}
  phi_M_n:
    name: {ko: 설계 면외휨강도, en: Design moment out of plane}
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
    given: {section: P-216.3x8, grade: STK400, plate: transverse, joint: T, chord_force: compression, P_chord: 500 kN,
            M_chord: 12 kN*m}
    cases:
      - {given: {B_p: 150 mm}, expect: {applies: true, phi_R_n: 100.35 kN, phi_M_n: 7.5262 kN*m}}
      - {given: {B_p: 216.3 mm}, expect: {phi_R_n: 231.48 kN}}
      - {given: {B_p: 220 mm}, expect: {phi_R_n: out-of-scope}}
      - {given: {B_p: 44 mm}, expect: {phi_R_n: 52.657 kN}}
      - {given: {B_p: 43.26 mm}, expect: {phi_R_n: out-of-scope}}
      - {given: {section: P-200x6, t_des: 4 mm}, expect: {wall: pass}}
      - {given: {section: P-204x6, t_des: 4 mm}, expect: {wall: out-of-scope}}
      - {given: {section: P-200x6, t_des: 5 mm, joint: X}, expect: {wall: pass}}
      - {given: {section: P-204x6, t_des: 5 mm, joint: X}, expect: {wall: out-of-scope}}
      - {given: {plate: longitudinal}, expect: {applies: false}}
