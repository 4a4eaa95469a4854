# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_pipe_flexure
clause: "6.3.3.2.2(3)"
title: {ko: 비합성 원형강관의 휨강도, en: Flexural strength of a steel pipe}
quantities:
  t: t_des
  M_n:
    uncovered: true
    cases:
      - {when: D/t < 2*sqrt(E/F_y), eq: 6.3.3.2.2-3, value: F_y*Z_x}
      - when: 2*sqrt(E/F_y) <= D/t <= 8.8*sqrt(E/F_y)
        eq: 6.3.3.2.2-4
        value: F_y*S_x
        jump: 100%
        reading:
          ko: 어느 식에도 속하지 않는 D/t = 2√(E/F_y)에는 작은 강도를 썼다.
          en: D/t = 2 sqrt(E/F_y) falls in neither case, and is given the lower strength.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, seam: submerged-arc}
    cases:
      - {given: {section: P-500x10}, expect: {M_n: 756.42 kN*m}}
      - {given: {section: P-520x10}, expect: {M_n: 631.356 kN*m}}
      - {given: {section: P-2200x10}, expect: {M_n: 11811.9 kN*m}}
      - {given: {section: P-2280x10}, expect: {M_n: out-of-scope}}
  - source: computed from the text, on a design wall of 0.93 t
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: P-500x10}, expect: {M_n: 543.898 kN*m}}
