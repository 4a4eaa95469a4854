# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_moment_chord
clause: "9.3.3.2"
title: {ko: 모멘트접합에서 각형 주강관의 응력상관계수, en: Stress factor of a rectangular chord in a moment joint}
apply:
  as_truss: {clause: box_chord, with: {U: U}} # the formulas are those of a truss joint
quantities:
  U:
    name: {ko: 주강관의 유용성비, en: Utilisation of the chord}
    min: 0
    eq: 9.3.3.2-2
    value: tube_joint.U
    erratum:
      ko: 식의 P_r, M_r은 주강관의 P_u, M_u이다.
      en: Its P_r and M_r are the P_u and M_u of the chord.
  Q_f: {name: {ko: 주강관 응력상관계수, en: Chord stress factor}, eq: 9.3.3.2-1, value: as_truss.Q_f}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, branch: B-150x125x6, joint: T}
    cases:
      - {given: {chord_force: compression, P_chord: 1100 kN, M_chord: 15 kN*m}, expect: {U: 0.88579, Q_f: 0.73309}}
      - {given: {chord_force: tension}, expect: {Q_f: 1}}
      - {given: {chord_force: compression, M_chord: 15 kN*m}, expect: {Q_f: incomplete}}
