# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: stiffened_reduction
clause: "5.7.2"
title: {ko: 세장한 양연지지판, en: Slender stiffened elements}
apply:
  unreduced: {clause: slender_compression, name: {ko: Q = 1, en: with Q = 1}, with: {Q: 1.0}}
  trial: {clause: slender_compression, with: {stiffened_reduction.f: f_solved}}
  flange:
    clause: effective_width
    name: {ko: 플랜지, en: flange}
    with: {element: compression_class.flange_element, b: b_out, t: t_out, f: f}
  web:
    clause: effective_width
    name: {ko: 웨브, en: web}
    with: {element: compression_class.web_element, b: h, t: t_w, f: f}
quantities:
  wall_stress:
    name: {ko: 각형강관의 응력 f를 구하는 방법, en: How the stress f of a box is found}
    help: {ko: yield는 F_y를 쓰고 iterate는 f = P_n/A_e를 푼다., en: Yield takes F_y; iterate solves f = P_n/A_e.}
    choices: [yield, iterate]
    default: yield
  f_solved:
    name: {ko: 반복계산한 응력, en: Stress found by iteration}
    unit: MPa
    when: shape == "B" and wall_stress == "iterate"
    root: f_solved == trial.P_n/trial.stiffened_reduction.A_e
    between: [0.001*F_y, F_y]
  f:
    name: {ko: 유효폭을 구하는 응력, en: Stress for the effective width}
    unit: MPa
    cases:
      - {when: shape != "B", value: unreduced.F_cr, overrides: true}
      - {when: wall_stress == "yield", value: F_y}
      - {when: wall_stress == "iterate", value: f_solved}
  t: t_des
  A_e:
    name: {ko: 유효폭으로 구한 유효단면적, en: Effective area from the effective widths}
    unit: mm^2
    cases:
      - {when: shape == "B", value: A_g - 2*(b_out - flange.b_e)*t - 2*(h - web.b_e)*t}
      - {value: A_g - (h - web.b_e)*t_w}
  Q_a:
    name: {ko: 양연지지판의 저감계수, en: Reduction factor for stiffened elements}
    cases:
      - when: shape in ["T", "L", "2L"]
        value: 1.0
      - when: shape == "P"
        eq: 5.7.2-4
        value: 0.038*E/(F_y*(D/t)) + 2/3
        guards:
          - require: D/t < 0.45*E/F_y
            else: out-of-scope
            why: {ko: 이보다 얇은 원형강관은 규정이 없다, en: No provision covers so thin a pipe}
      - eq: 5.7.2-1
        value: A_e/A_g
        erratum: {ko: 원문의 A_c는 A_e이다., en: The text has A_c for A_e.}
examples:
  - source: computed from the text; the area of a box is that with outer corners of twice its nominal wall
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: H-600x200x11x17, L: 2 m}, expect: {f: 270.097 MPa, A_e: 12836.5 mm^2, Q_a: 0.95499}}
      - {given: {section: H-600x200x11x17, L: 6 m}, expect: {Q_a: 1}}
      - given: {section: B-300x250x6, L: 5 m}
        expect: {f: 315 MPa, A_e: 4971.36 mm^2, Q_a: 0.839017, f_solved: not-applicable}
      - given: {section: B-300x250x6, L: 5 m, wall_stress: iterate}
        expect: {f: 274.232 MPa, A_e: 5217.35 mm^2, Q_a: 0.880533}
      - {given: {shape: T, d: 200 mm, b_f: 200 mm, t_w: 8 mm, t_f: 13 mm, L: 2 m}, expect: {Q_a: 1}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, seam: submerged-arc, L: 3 m}
    cases:
      - {given: {section: P-380x5}, expect: {Q_a: 0.992063}}
      - {given: {section: P-1450x5}, expect: {Q_a: 0.751943}}
      - {given: {section: P-1480x5}, expect: {Q_a: out-of-scope}}
