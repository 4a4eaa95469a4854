# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: wall_web
clause: C12.1.8.1
covers: [C12.1.8, C12.1.8.1.1, C12.1.8.1.2, C12.1.8.1.3, C12.1.8.3.7]
title: {ko: 특수강판 전단벽의 웨브, en: Web of a special plate shear wall}
apply:
  beam: {clause: properties, name: {ko: 수평경계요소, en: beam}, separate: true, with: {section: beam_section}}
  column: {clause: properties, name: {ko: 수직경계요소, en: column}, separate: true, with: {section: column_section}}
quantities:
  t_w: t
  beam_section: {name: {ko: 수평경계요소의 단면, en: Section of the horizontal boundary elements}, type: section}
  column_section:
    name: {ko: 수직경계요소의 단면, en: Section of the vertical boundary elements}
    help: {ko: 벽의 면 안에서 x축으로 휜다., en: It bends about x in the plane of the wall.}
    type: section
  L_bay: {name: {ko: 수직경계요소의 중심간 거리, en: Distance between column centres}, unit: mm, typical: [3000, 9000]}
  h_storey: {name: {ko: 수평경계요소의 중심간 거리, en: Distance between beam centres}, unit: mm, typical: [3000, 5000]}
  L: L_bay
  h: h_storey
  A_b: {name: {ko: 수평경계요소의 단면적, en: Area of the beam}, unit: mm^2, value: beam.A_g}
  A_c: {name: {ko: 수직경계요소의 단면적, en: Area of the column}, unit: mm^2, value: column.A_g}
  I_c: {name: {ko: 수직경계요소의 단면2차모멘트, en: Moment of inertia of the column}, unit: mm^4, value: column.I_x}
  d_c:
    name: {ko: 수직경계요소의 높이, en: Depth of the column}
    unit: mm
    cases:
      - {when: column.shape == "B", value: column.H}
      - {when: column.shape == "P", value: column.D}
      - {value: column.d}
  L_cf: {name: {ko: 수직경계요소 플랜지 사이의 순거리, en: Clear distance between column flanges}, unit: mm, value: L - d_c}
  alpha:
    name: {ko: 수직축에 대한 웨브 항복각, en: Angle of the tension field to the vertical}
    clause: C12.1.8.1.1
    eq: C12.1.8.1.1-2
    unit: deg
    value: atan(((1 + t_w*L/(2*A_c))/(1 + t_w*h*(1/A_b + h**3/(360*I_c*L))))**(1/4))
  V_n: {clause: C12.1.8.1.1, eq: C12.1.8.1.1-1, value: 0.42*F_y*t_w*L_cf*sin(2*alpha)}
  phi_V_n:
    name: {ko: 패널의 설계전단강도, en: Design shear strength of the panel}
    clause: C12.1.8.1.1
    unit: N
    value: 0.90*V_n
  I_c_min:
    name: {ko: 수직경계요소의 최소 단면2차모멘트, en: Least moment of inertia of the column}
    clause: C12.1.8.3.7
    unit: mm^4
    value: 0.00307*t_w*h**4/L
requirements:
  strength:
    name: {ko: 패널의 전단, en: Shear in the panel}
    clause: C12.1.8.1.1
    when: V_u != 0
    require: abs(V_u) <= phi_V_n
  aspect:
    name: {ko: 패널 변장비, en: Aspect ratio of the panel}
    kind: detailing
    clause: C12.1.8.1.2
    require: 0.8 < L/h <= 2.5
  openings:
    name:
      ko: 실험과 해석으로 검증하지 않은 개구부는 패널 전체에 걸친 경계요소로 둘러싼다
      en: Any opening is framed by boundary elements that cross the whole panel, unless tests and analysis justify it
    kind: manual
    clause: C12.1.8.1.3
  column_stiffness:
    name: {ko: 수직경계요소의 강성, en: Stiffness of the column}
    kind: detailing
    clause: C12.1.8.3.7
    require: I_c >= I_c_min
examples:
  - source: computed from the text
    given: {section: PL-4x5600, grade: SN400B, beam_section: BH-500x200x12x20, column_section: BH-400x400x20x30,
            L_bay: 6 m, h_storey: 3.6 m}
    cases:
      - given: {V_u: 1800 kN}
        expect: {alpha: 41.054 deg, L_cf: 5600 mm, V_n: 2189.94 kN, phi_V_n: 1970.95 kN, strength: 0.913267,
                 I_c_min: 343761000 mm^4, column_stiffness: pass}
      - {given: {column_section: B-500x400x20}, expect: {L_cf: 5500 mm}}
      - {given: {column_section: P-600x20}, expect: {L_cf: 5400 mm}}
      - {given: {I_c: 3.4e8 mm^4}, expect: {column_stiffness: fail}}
      - {given: {L_bay: 2.88 m}, expect: {aspect: fail}}
      - {given: {L_bay: 2.9 m}, expect: {aspect: pass}}
      - {given: {L_bay: 9 m}, expect: {aspect: pass}}
      - {given: {L_bay: 9.1 m}, expect: {aspect: fail}}
      - {given: {V_u: -2000 kN}, expect: {strength: fail}}
