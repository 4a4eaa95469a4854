# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: properties
title: {ko: 단면성능, en: Properties of the section}
shared: true
quantities:
  geometry: {name: {ko: 단면 형상과 치수, en: Outline}, type: geometry, uncovered: true}
  one_angle:
    name: {ko: ㄱ형강 하나의 형상과 치수, en: Outline of one angle}
    type: geometry
    value: angle(b_l, b_s, t, r_fillet, r_toe)
  I_x: {name: {ko: x축 단면2차모멘트, en: Moment of inertia about x}, unit: mm^4}
  I_y: {name: {ko: y축 단면2차모멘트, en: Moment of inertia about y}, unit: mm^4}
  S_x: {name: {ko: x축 탄성단면계수, en: Least elastic modulus about x}, unit: mm^3}
  S_y: {name: {ko: y축 탄성단면계수, en: Least elastic modulus about y}, unit: mm^3}
  Z_x: {name: {ko: x축 소성단면계수, en: Plastic modulus about x}, unit: mm^3}
  Z_y: {name: {ko: y축 소성단면계수, en: Plastic modulus about y}, unit: mm^3}
  J: {name: {ko: 비틀림상수, en: Torsional constant}, unit: mm^4}
  C_w: {name: {ko: 뒤틀림상수, en: Warping constant}, unit: mm^6, min: 0}
  x_0: {name: {ko: 도심에서 전단중심까지의 x방향 거리, en: Shear centre from the centroid along x}, unit: mm, signed: true}
  y_0: {name: {ko: 도심에서 전단중심까지의 y방향 거리, en: Shear centre from the centroid along y}, unit: mm, signed: true}
  I_w: {name: {ko: 강주축 단면2차모멘트, en: Moment of inertia about the major axis}, unit: mm^4, value: geometry.I_w}
  I_z: {name: {ko: 약주축 단면2차모멘트, en: Moment of inertia about the minor axis}, unit: mm^4, value: geometry.I_z}
  r_x: {name: {ko: x축 단면2차반경, en: Radius of gyration about x}, unit: mm, value: sqrt(I_x/A_g)}
  r_y: {name: {ko: y축 단면2차반경, en: Radius of gyration about y}, unit: mm, value: sqrt(I_y/A_g)}
  r_w: {name: {ko: 강주축 단면2차반경, en: Radius of gyration about the major axis}, unit: mm, value: sqrt(I_w/A_g)}
  r_z: {name: {ko: 약주축 단면2차반경, en: Radius of gyration about the minor axis}, unit: mm, value: sqrt(I_z/A_g)}
  h_o: {name: {ko: 플랜지 중심 간 거리, en: Distance between flange centres}, unit: mm, value: d - (t_f_top + t_f_bot)/2}
  S_top:
    name: {ko: 상연의 탄성단면계수, en: Elastic modulus to the top}
    unit: mm^3
    cases:
      - {when: geometry.y_top >= geometry.y_bot, value: S_x}
      - {value: I_x/geometry.y_top}
  S_bot:
    name: {ko: 하연의 탄성단면계수, en: Elastic modulus to the bottom}
    unit: mm^3
    cases:
      - {when: geometry.y_bot >= geometry.y_top, value: S_x}
      - {value: I_x/geometry.y_bot}
tables:
  - by: [shape]
    gives: [geometry]
    rows:
      - [[H, BH], 'h_shape(d, t_w, b_f_top, t_f_top, b_f_bot, t_f_bot, r_fillet)']
      - [C, 'channel(d, b_f, t_w, t_f, r_fillet, r_toe, slope)']
      - [T, 'tee(d, b_f, t_w, t_f, r_fillet)']
      - [L, one_angle]
      - [2L, 'double_angle(b_upright, b_outstanding, t, r_fillet, r_toe, gap)']
      - [B, 'box(H, B, t_des, r_corner)']
      - [P, 'pipe(D, t_des)']
      - [PL, 'rectangle(b, t)']
      - [RB, round_bar(D)]
  - by: [shape]
    gives: [I_x, I_y, Z_x, Z_y, J, C_w, x_0, y_0]
    rows:
      - [other, ask, ask, ask, ask, ask, ask, ask, ask]
      - [any, geometry.I_x, geometry.I_y, geometry.Z_x, geometry.Z_y, geometry.J, geometry.C_w, geometry.x_0, geometry.y_0]
  - by: [shape]
    gives: [S_x, S_y]
    rows:
      - [other, ask, ask]
      - [any, 'I_x/max(geometry.y_top, geometry.y_bot)', 'I_y/max(geometry.x_left, geometry.x_right)']
