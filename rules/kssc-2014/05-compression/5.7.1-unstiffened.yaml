# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: unstiffened_reduction
clause: "5.7.1"
title: {ko: 세장한 자유돌출판, en: Slender unstiffened elements}
quantities:
  element: element_limits.element
  b: element_limits.b
  t: element_limits.t
  d: b
  Q_s:
    uncovered: true
    cases:
      - {when: element == "rolled-flange" and b/t <= 0.56*sqrt(E/F_y), eq: 5.7.1-1, value: 1.0}
      - when: element == "rolled-flange" and 0.56*sqrt(E/F_y) < b/t < 1.03*sqrt(E/F_y)
        eq: 5.7.1-2
        value: 1.415 - 0.74*(b/t)*sqrt(F_y/E)
        jump: 0.1%
      - when: element == "rolled-flange" and b/t >= 1.03*sqrt(E/F_y)
        eq: 5.7.1-3
        value: 0.69*E/(F_y*(b/t)**2)
        jump: 0.4%

      - {when: element == "welded-flange" and b/t <= 0.64*sqrt(E*k_c/F_y), eq: 5.7.1-4, value: 1.0}
      - when: element == "welded-flange" and 0.64*sqrt(E*k_c/F_y) < b/t <= 1.17*sqrt(E*k_c/F_y)
        eq: 5.7.1-5
        value: 1.415 - 0.65*(b/t)*sqrt(F_y/(E*k_c))
        jump: 0.15%
      - when: element == "welded-flange" and b/t > 1.17*sqrt(E*k_c/F_y)
        eq: 5.7.1-6
        value: 0.90*E*k_c/(F_y*(b/t)**2)
        jump: 0.5%

      - {when: element == "leg" and b/t <= 0.45*sqrt(E/F_y), eq: 5.7.1-7, value: 1.0}
      - when: element == "leg" and 0.45*sqrt(E/F_y) < b/t <= 0.91*sqrt(E/F_y)
        eq: 5.7.1-8
        value: 1.34 - 0.76*(b/t)*sqrt(F_y/E)
        jump: 0.25%
      - {when: element == "leg" and b/t > 0.91*sqrt(E/F_y), eq: 5.7.1-9, value: 0.53*E/(F_y*(b/t)**2), jump: 1.3%}

      - {when: element == "stem" and d/t <= 0.75*sqrt(E/F_y), eq: 5.7.1-10, value: 1.0}
      - when: element == "stem" and 0.75*sqrt(E/F_y) < d/t <= 1.03*sqrt(E/F_y)
        eq: 5.7.1-11
        value: 1.908 - 1.22*(d/t)*sqrt(F_y/E)
        jump: 0.75%
      - {when: element == "stem" and d/t > 1.03*sqrt(E/F_y), eq: 5.7.1-12, value: 0.69*E/(F_y*(d/t)**2), jump: 0.2%}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, element: rolled-flange, t: 10 mm}
    cases:
      - {given: {b: 140 mm}, expect: {Q_s: 1}}
      - {given: {b: 146 mm}, expect: {Q_s: 0.991491}}
      - {given: {b: 258 mm}, expect: {Q_s: 0.666607}}
      - {given: {b: 269 mm}, expect: {Q_s: 0.620566}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, element: welded-flange, t: 10 mm, h: 640 mm, t_w: 10 mm}
    cases:
      - {given: {b: 113 mm}, expect: {Q_s: 1}}
      - {given: {b: 118 mm}, expect: {Q_s: 0.989804}}
      - {given: {b: 207 mm}, expect: {Q_s: 0.669106}}
      - {given: {b: 216 mm}, expect: {Q_s: 0.627694}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, element: leg, t: 10 mm}
    cases:
      - {given: {b: 113 mm}, expect: {Q_s: 1}}
      - {given: {b: 118 mm}, expect: {Q_s: 0.988461}}
      - {given: {b: 228 mm}, expect: {Q_s: 0.660754}}
      - {given: {b: 238 mm}, expect: {Q_s: 0.608927}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, element: stem, t: 10 mm}
    cases:
      - {given: {b: 188 mm}, expect: {Q_s: 1}}
      - {given: {b: 196 mm}, expect: {Q_s: 0.970666}}
      - {given: {b: 258 mm}, expect: {Q_s: 0.674163}}
      - {given: {b: 269 mm}, expect: {Q_s: 0.620566}}
