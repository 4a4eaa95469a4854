# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_section
clause: "5.8.2.2"
title: {ko: 충전형 합성단면, en: Filled section}
quantities:
  t: t_des
  lambda:
    name: {ko: 강관의 폭두께비, en: Slenderness of the wall}
    uncovered: true
    cases:
      - {when: shape == "B", value: 'max(b_flat, h)/t'}
      - {when: shape == "P", value: D/t}
  D_c: {name: {ko: 충전 콘크리트의 지름, en: Diameter of the core}, unit: mm, value: D - 2*t}
  B_c: {name: {ko: 충전 콘크리트의 폭, en: Width of the core}, unit: mm, value: B - 2*t}
  H_c: {name: {ko: 충전 콘크리트의 높이, en: Depth of the core}, unit: mm, value: H - 2*t}
  r_c: {name: {ko: 충전 콘크리트의 모서리 반경, en: Corner radius of the core}, unit: mm, min: 0, value: 'max(r_corner - t, 0*mm)'}
  A_core: {name: {ko: 강관 내부의 면적, en: Area inside the tube}, unit: mm^2, uncovered: true}
  I_core_x: {name: {ko: 강관 내부의 x축 단면2차모멘트, en: Inertia of the core about x}, unit: mm^4, uncovered: true}
  I_core_y: {name: {ko: 강관 내부의 y축 단면2차모멘트, en: Inertia of the core about y}, unit: mm^4, uncovered: true}
  b_min: {name: {ko: 합성단면의 최소폭, en: Least size of the section}, unit: mm, uncovered: true}
  A_s: {name: {ko: 강재의 단면적, en: Area of the steel}, unit: mm^2, value: A_g}
  A_sr: {name: {ko: 길이방향 철근의 단면적, en: Area of the longitudinal bars}, unit: mm^2, min: 0, default: 0}
  I_sr:
    name: {ko: 철근의 단면2차모멘트, en: Moment of inertia of the bars}
    help: {ko: 두 축에 모두 쓴다., en: It serves for both axes.}
    unit: mm^4
    min: 0
    default: 0
  A_c: {name: {ko: 콘크리트의 단면적, en: Area of the concrete}, unit: mm^2, value: A_core - A_sr}
  I_cx:
    name: {ko: 콘크리트의 x축 단면2차모멘트, en: Moment of inertia of the concrete about x}
    unit: mm^4
    value: I_core_x - I_sr
  I_cy:
    name: {ko: 콘크리트의 y축 단면2차모멘트, en: Moment of inertia of the concrete about y}
    unit: mm^4
    value: I_core_y - I_sr
  P_yr:
    name: {ko: 철근의 항복축력, en: Yield force of the bars}
    unit: N
    min: 0
    cases:
      - {when: A_sr > 0, value: F_yr*A_sr}
      - {value: 0}
tables:
  - by: [shape]
    gives: [b_min, A_core, I_core_x, I_core_y]
    rows:
      - [P, D, pi*D_c**2/4, pi*D_c**4/64, pi*D_c**4/64]
      - - B
        - min(B, H)
        - B_c*H_c - (4 - pi)*r_c**2
        - B_c*H_c**3/12 - (1 - pi/4)*r_c**2*H_c**2 + (10/3 - pi)*r_c**3*H_c - (4 - 5*pi/4)*r_c**4
        - H_c*B_c**3/12 - (1 - pi/4)*r_c**2*B_c**2 + (10/3 - pi)*r_c**3*B_c - (4 - 5*pi/4)*r_c**4
requirements:
  tube:
    name: {ko: 강재는 각형강관 또는 원형강관이다, en: The steel is a box or a pipe}
    kind: scope
    require: shape in ["B", "P"]
  bars:
    name: {ko: I_sr을 입력하면 A_sr도 입력한다, en: I_sr needs A_sr}
    kind: input
    when: I_sr > 0
    require: A_sr > 0
  steel_alone:
    name: {ko: A_g는 콘크리트를 뺀 강관만의 단면적이다, en: 'A_g is the area of the tube alone, without its concrete'}
    kind: input
    when: given(A_g)
    require: A_g <= 1.5*geometry.A
examples:
  - source: computed from the text, integrating the core of a box in strips
    tolerance: 0.0001
    cases:
      - given: {section: P-600x14}
        expect: {lambda: 46.0829, b_min: 600 mm, A_s: 24009.6 mm^2, A_core: 258734 mm^2, A_c: 258734 mm^2,
                 I_cx: 5.32717e9 mm^4, I_cy: 5.32717e9 mm^4, P_yr: 0 kN, tube: pass, bars: not-applicable}
      - given: {section: B-500x300x12, A_sr: 2000 mm^2, I_sr: 2e7 mm^4, F_yr: 400 MPa}
        expect: {lambda: 41.8029, b_min: 300 mm, A_s: 17004.9 mm^2, A_core: 132501 mm^2, A_c: 130501 mm^2,
                 I_cx: 2.49429e9 mm^4, I_cy: 8.29677e8 mm^4, P_yr: 800 kN, bars: pass}
      - given: {section: B-200x300x10, t_des: 10 mm, r_corner: 95 mm}
        expect: {lambda: 11, A_core: 44198 mm^2, I_cx: 1.03228e8 mm^4, I_cy: 2.36881e8 mm^4}
      - given: {section: B-300x200x10, t_des: 10 mm, r_corner: 95 mm}
        expect: {I_cx: 2.36881e8 mm^4, I_cy: 1.03228e8 mm^4}
      - {given: {section: B-400x400x12, r_corner: 0 mm}, expect: {lambda: 33.8423, A_core: 142642 mm^2, r_c: 0 mm}}
      - {given: {section: H-300x300x10x15}, expect: {tube: out-of-scope}}
      - {given: {I_sr: 2e7 mm^4}, expect: {bars: refuse}}
      - {given: {section: P-600x14, A_g: 35500 mm^2}, expect: {steel_alone: pass}}
      - {given: {section: P-600x14, A_g: 37000 mm^2}, expect: {steel_alone: refuse}}
