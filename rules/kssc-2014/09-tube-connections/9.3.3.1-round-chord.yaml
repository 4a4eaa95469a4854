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
