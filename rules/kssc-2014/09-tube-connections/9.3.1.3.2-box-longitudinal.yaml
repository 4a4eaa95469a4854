# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_longitudinal_plate
clause: "9.3.1.3.2"
title: {ko: 각형강관의 종방향 판, en: Longitudinal plate on a rectangular tube}
applies: shape == "B" and tube_plate.plate == "longitudinal"
quantities:
  t: t_des
  U: tube_joint.U
  N: tube_plate.N
  t_p: tube_plate.t_p
  Q_f:
    name: {ko: 주강관 응력상관계수, en: Chord stress factor}
    min: 0
    value: sqrt(1 - U**2)
    guards:
      - require: U <= 1
        else: fail
        why:
          ko: 주강관의 응력이 커서 접합부에 남는 강도가 없다.
          en: The stress in the chord leaves the joint no strength.
    reading:
      ko: 인장 주강관의 예외가 없으므로 인장에도 적용한다.
      en: No exception is made for a chord in tension, so it is reduced too.
  R_n:
    name: {ko: 주강관 소성화의 공칭강도, en: 'Chord plastification, nominal'}
    unit: N
    eq: 9.3.1.3.2-1
    value: F_y*t**2/(1 - t_p/B)*(2*N/B + 4*sqrt(1 - t_p/B)*Q_f)
    guards:
      - require: t_p/B <= 0.85
        else: out-of-scope
        why:
          ko: 표 9.3.1.5.2-1은 폭비 0.85까지만 다룬다.
          en: Table 9.3.1.5.2-1 goes only to a width ratio of 0.85.
  phi_R_n: 1.00*R_n
requirements:
  wall: {name: {ko: 하중을 받는 벽의 폭두께비, en: Slenderness of the loaded wall}, kind: scope, require: B/t <= 40}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, plate: longitudinal, N: 300 mm, t_p: 12 mm}
    cases:
      - {given: {P_chord: 500 kN, M_chord: 12 kN*m}, expect: {applies: true, Q_f: 0.88835, phi_R_n: 117.69 kN}}
      - {expect: {phi_R_n: incomplete}}
      - {given: {U: 0.98}, expect: {Q_f: 0.199}}
      - {given: {U: 1.02}, expect: {phi_R_n: fail}}
      - {given: {U: 0, t_p: 170 mm}, expect: {phi_R_n: 520.55 kN}}
      - {given: {U: 0, t_p: 172 mm}, expect: {phi_R_n: out-of-scope}}
      - {given: {t_des: 5 mm}, expect: {wall: pass}}
      - {given: {t_des: 4.9 mm}, expect: {wall: out-of-scope}}
      - {given: {plate: cap}, expect: {applies: false}}
