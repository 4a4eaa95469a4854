# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: figures
title: {ko: 응력분포를 적분하는 강재 단면, en: The steel section as a figure for stresses}
quantities:
  hollow: {name: {ko: 강관의 내부, en: Inside of the tube}, type: figure, uncovered: true}
  solid: {name: {ko: 강관의 외형, en: Outside of the tube}, type: figure, uncovered: true}
  steel_figure:
    name: {ko: 강재 단면, en: Steel section}
    type: figure
    guards:
      - require: shape in ["H", "BH", "B", "P"]
        else: out-of-scope
        why: {ko: 합성단면의 휨은 H형강과 강관만 계산한다, en: Composite bending is worked out for an H or a tube only}
    cases:
      - when: shape in ["H", "BH"]
        value: h_figure(d, t_w, b_f_top, t_f_top, b_f_bot, t_f_bot, r_fillet)
      - value: without(solid, hollow)
  F_s:
    name: {ko: 입력한 단면적에 맞춘 항복응력, en: Yield stress scaled to the given area}
    unit: MPa
    value: F_y*A_g/steel_figure.A
tables:
  - by: [shape]
    gives: [solid, hollow]
    rows:
      - [B, 'block(H, B, r_corner)', 'block(H - 2*t_des, B - 2*t_des, max(r_corner - t_des, 0*mm))']
      - [P, 'block(D, D, D/2)', 'block(D - 2*t_des, D - 2*t_des, (D - 2*t_des)/2)']
examples:
  - source: areas summed by strips
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: H-400x200x8x13}, expect: {F_s: 315 MPa}}
      - {given: {section: H-400x200x8x13, A_g: 8000 mm^2}, expect: {F_s: 299.581 MPa}}
      - {given: {section: B-400x300x12, A_g: 14000 mm^2}, expect: {F_s: 298.52 MPa}}
      - {given: {section: P-400x9, A_g: 10000 mm^2}, expect: {F_s: 305.886 MPa}}
      - {given: {section: B-100x100x20, r_corner: 0 mm, t_des: 20 mm, A_g: 6000 mm^2}, expect: {F_s: 295.312 MPa}}
      - {given: {section: C-200x80x7.5x11}, expect: {F_s: out-of-scope}}
