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
