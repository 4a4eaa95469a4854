# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_moment_chord
clause: "9.3.3.1"
title: {ko: 모멘트접합에서 원형 주강관의 응력상관계수, en: Stress factor of a round chord in a moment joint}
apply:
  as_truss: {clause: round_chord, with: {U: U}} # the formulas are those of a truss joint
quantities:
  U:
    name: {ko: 주강관의 유용성비, en: Utilisation of the chord}
    min: 0
    eq: 9.3.3.1-2
    value: tube_joint.U
    erratum: {ko: S의 단위는 mm³이다., en: The unit of S is mm³.}
  Q_f: {name: {ko: 주강관 응력상관계수, en: Chord stress factor}, eq: 9.3.3.1-1, value: as_truss.Q_f}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400}
    cases:
      - {given: {chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m}, expect: {U: 0.64304, Q_f: 0.68304}}
      - {given: {chord_force: tension}, expect: {Q_f: 1}}
      - {given: {chord_force: compression, P_chord: 500 kN}, expect: {Q_f: incomplete}}
