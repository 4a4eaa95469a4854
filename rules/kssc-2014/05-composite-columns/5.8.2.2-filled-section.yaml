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
