# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: slender_compression
clause: "5.7"
title: {ko: 세장판 단면을 갖는 압축부재, en: Members with slender elements}
applies: section_class == "slender"
apply:
  flange:
    clause: unstiffened_reduction
    name: {ko: 플랜지, en: flange}
    with: {element: compression_class.flange_element, b: b_out, t: t_out}
  web:
    clause: unstiffened_reduction
    name: {ko: 스템 또는 다리, en: stem or leg}
    with: {element: compression_class.web_element, b: h, t: t_w}
quantities:
  F_e: compressive_strength.F_e
  Q_s:
    cases:
      - when: shape in ["T", "L", "2L"]
        value: min(flange.Q_s, web.Q_s)
      - when: shape in ["B", "P"]
        value: 1.0
      - value: flange.Q_s
  Q_a: stiffened_reduction.Q_a
  Q:
    name: {ko: 세장판에 대한 순감소계수, en: Net reduction factor for slender elements}
    max: 1
    cases:
      - {when: shape == "other", value: ask}
      - value: Q_s*Q_a
        at_most: 1.0 # eqs. 5.7.1-2 and 5.7.2-4 start a little above 1
        erratum:
          ko: 원문은 양연지지판만 세장한 단면에도 Q = Q_s라 한다. Q = Q_a이다.
          en: Where only stiffened elements are slender the text repeats Q = Q_s; it is Q = Q_a.
  F_cr:
    cases:
      - when: Q*F_y/F_e <= 2.25
        eq: 5.7-2
        value: Q*0.658**(Q*F_y/F_e)*F_y
        erratum: {ko: 원문은 지수 QF_y/F_e를 곱으로 적는다., en: The scanned text has the exponent Q F_y/F_e as a factor.}
      - when: Q*F_y/F_e > 2.25
        eq: 5.7-3
        value: 0.877*F_e
        jump: 0.05%
  P_n: {eq: 5.7-1, value: F_cr*A_g}
