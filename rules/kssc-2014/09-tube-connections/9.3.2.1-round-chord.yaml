# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_chord
clause: "9.3.2.1"
title: {ko: 원형 주강관의 응력상관계수, en: Stress factor of a round chord}
quantities:
  chord_force: tube_joint.chord_force
  U: tube_joint.U
  Q_f:
    name: {ko: 주강관 응력상관계수, en: Chord stress factor}
    cases:
      - {when: chord_force == "tension", value: 1.0}
      - when: chord_force == "compression"
        eq: 9.3.2.1-1
        value: 1.0 - 0.3*U*(1 + U)
        guards:
          - require: 0.3*U*(1 + U) < 1.0
            else: fail
            why:
              ko: 주강관의 응력이 커서 접합부에 남는 강도가 없다.
              en: The stress in the chord leaves the joint no strength.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400}
    cases:
      - {given: {chord_force: tension}, expect: {Q_f: 1}}
      - {given: {chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m}, expect: {Q_f: 0.68304}}
      - {given: {chord_force: compression}, expect: {Q_f: incomplete}}
      - {given: {chord_force: compression, U: 1.38}, expect: {Q_f: 0.01468}}
      - {given: {chord_force: compression, U: 1.4}, expect: {Q_f: fail}}
