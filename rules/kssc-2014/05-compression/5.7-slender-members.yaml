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
        means: {ko: 비탄성좌굴 구간, en: inelastic buckling}
        eq: 5.7-2
        value: Q*0.658**(Q*F_y/F_e)*F_y
        erratum: {ko: 원문은 지수 QF_y/F_e를 곱으로 적는다., en: The scanned text has the exponent Q F_y/F_e as a factor.}
      - when: Q*F_y/F_e > 2.25
        means: {ko: 탄성좌굴 구간, en: elastic buckling}
        eq: 5.7-3
        value: 0.877*F_e
        jump: 0.05%
  P_n: {eq: 5.7-1, value: F_cr*A_g}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - given: {section: H-600x200x11x17, L: 2 m}
        expect: {Q_s: 1, Q_a: 0.95499, Q: 0.95499, F_cr: 259.732 MPa, P_n: 3491.18 kN, applies: true}
      - given: {section: BH-600x400x8x10, L: 4 m}
        expect: {Q_s: 0.671508, Q_a: 0.863143, Q: 0.579607, F_cr: 169.962 MPa, P_n: 2148.32 kN}
      - given: {shape: L, b_l: 150 mm, b_s: 100 mm, t: 7 mm, L: 1.5 m, truss: none}
        expect: {F_e: 200.402 MPa, Q: 0.701611, F_cr: 139.297 MPa}
      - given: {shape: 2L, b_l: 125 mm, b_s: 75 mm, t: 7 mm, back_to_back: short, a: 900 mm, connectors: welded, L: 2 m}
        expect: {F_e: 232.326 MPa, Q: 0.897009, F_cr: 169.837 MPa}
      - {given: {section: B-300x200x6, L: 4 m}, expect: {Q_s: 1, Q: 0.870789, F_cr: 240.489 MPa}}
      - {given: {section: P-500x5, L: 6 m}, expect: {Q: 0.896657, F_cr: 263.728 MPa}}
      - {given: {shape: other, section_class: slender}, expect: {Q: incomplete}}
      - {given: {section: H-300x300x10x15}, expect: {applies: false}}
  - source: computed from the text, with Q held to 1 where eq. 5.7.2-4 gives a little more
    tolerance: 0.0001
    given: {section: P-340x5, L: 3 m, F_y: 315 MPa}
    expect: {Q: 1, F_cr: 302.131 MPa}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: L, b_l: 120 mm, b_s: 120 mm, t: 6 mm, F_y: 315 MPa}
    cases:
      - {given: {F_e: 107 MPa}, expect: {F_cr: 93.7034 MPa}}
      - {given: {F_e: 101 MPa}, expect: {F_cr: 88.577 MPa}}
  - source: computed from the text
    given: {F_y: 315 MPa, shape: T, L: 2 m}
    cases:
      - {given: {d: 200 mm, b_f: 200 mm, t_w: 8 mm, t_f: 13 mm}, expect: {Q: 0.712421, F_cr: 181.464 MPa}}
      - {given: {d: 150 mm, b_f: 300 mm, t_w: 10 mm, t_f: 8 mm}, expect: {Q: 0.87111, F_cr: 179.466 MPa}}
