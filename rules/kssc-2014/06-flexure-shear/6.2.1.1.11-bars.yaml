# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bar_flexure
clause: "6.2.1.1.11"
title: {ko: 각형 또는 원형강봉, en: Rectangular and round bars}
applies: shape in ["PL", "RB"]
quantities:
  d:
    name: {ko: 강봉의 높이, en: Depth of the bar}
    unit: mm
    value: b
    erratum: {ko: 원문은 d를 두께라 하나 높이이다., en: The text calls d the thickness; it is the depth.}
  S: S_x
  Z: Z_x
  can_buckle:
    name: {ko: 강축 휨을 받는 각형강봉인지 여부, en: It is a rectangular bar bent about its strong axis}
    type: flag
    value: shape == "PL"
  M_y: F_y*S
  M_p: {eq: 6.2.1.1.11-1, value: F_y*Z, at_most: 1.6*M_y}
  F_cr: {when: L_b > 0, eq: 6.2.1.1.11-4, value: 1.9*E*C_b/(L_b*d/t**2)}
  M_n_lateral:
    when: can_buckle and L_b*d/t**2 > 0.08*E/F_y
    at_most: M_p
    cases:
      - when: L_b*d/t**2 <= 1.9*E/F_y
        means: {ko: 비탄성 횡비틀림좌굴 구간, en: inelastic lateral-torsional buckling}
        eq: 6.2.1.1.11-2
        value: C_b*(1.52 - 0.274*(L_b*d/t**2)*F_y/E)*M_y
      - when: L_b*d/t**2 > 1.9*E/F_y
        means: {ko: 탄성 횡비틀림좌굴 구간, en: elastic lateral-torsional buckling}
        eq: 6.2.1.1.11-3
        value: F_cr*S_x
        jump: 0.1%
  M_n:
    least: [{name: {ko: 항복, en: yielding}, value: M_p}, {value: M_n_lateral, jump: 0.15%}]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, section: PL-10x100}
    cases:
      - {given: {L_b: 51 mm}, expect: {M_n_lateral: not-applicable, M_n: 7.875 kN*m}}
      - {given: {L_b: 54 mm}, expect: {M_n: 7.86064 kN*m}}
      - {given: {L_b: 1220 mm}, expect: {M_n: 5.28334 kN*m}}
      - {given: {L_b: 1280 mm}, expect: {F_cr: 304.297 MPa, M_n: 5.07161 kN*m}}
      - {given: {L_b: 1000 mm, C_b: 1.14}, expect: {M_n: 6.57737 kN*m}}
      - {given: {L_b: 1000 mm, C_b: 1.67}, expect: {M_n_lateral: 7.875 kN*m}}
      - {given: {L_b: 3000 mm, C_b: 1.67}, expect: {F_cr: 216.822 MPa, M_n: 3.61369 kN*m}}
      - {given: {L_b: 1280 mm, C_b: 1.67}, expect: {M_n_lateral: 7.875 kN*m}}
  - source: computed from the text; a round bar is held to 1.6 M_y
    tolerance: 0.0001
    given: {F_y: 315 MPa, L_b: 5 m}
    cases:
      - {given: {section: RB-50}, expect: {M_y: 3.86563 kN*m, M_n: 6.18501 kN*m}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
