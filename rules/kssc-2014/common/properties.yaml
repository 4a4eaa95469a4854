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
      - [any, geometry.I_x, geometry.I_y, geometry.Z_x, geometry.Z_y, geometry.J, geometry.C_w, geometry.x_0,
         geometry.y_0]
  - by: [shape]
    gives: [S_x, S_y]
    rows:
      - [other, ask, ask]
      - [any, 'I_x/max(geometry.y_top, geometry.y_bot)', 'I_y/max(geometry.x_left, geometry.x_right)']
examples:
  - source: closed forms for rectangles, fillets and circles; J, C_w and the shear centre by thin-wall theory
    tolerance: 0.0001
    cases:
      - given: {section: H-400x200x8x13}
        expect: {I_x: 2.37044e+8 mm^4, I_y: 1.73639e+7 mm^4, S_x: 1.18522e+6 mm^3, S_y: 173639 mm^3,
                 Z_x: 1.32626e+6 mm^3, Z_y: 267648 mm^3, r_x: 167.869 mm, r_y: 45.4339 mm, h_o: 387 mm, J: 356763 mm^4,
                 C_w: 6.50143e+11 mm^6, x_0: 0 mm, y_0: 0 mm}
      - given: {shape: BH, d: 800 mm, t_w: 12 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 400 mm, t_f_bot: 28 mm}
        expect: {I_x: 2.86312e+9 mm^4, S_x: 6.03717e+6 mm^3, S_top: 6.03717e+6 mm^3, S_bot: 8.78929e+6 mm^3,
                 Z_x: 7.81718e+6 mm^3, h_o: 776 mm}
      - given: {shape: T, d: 200 mm, b_f: 200 mm, t_w: 8 mm, t_f: 13 mm}
        expect: {S_x: 88498.4 mm^3, S_top: 322898 mm^3, S_bot: 88498.4 mm^3, y_0: 36.5234 mm}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm}
        expect: {I_x: 1.92598e+7 mm^4, S_y: 34914.5 mm^3, Z_y: 63341.2 mm^3, x_0: -50.3603 mm}
      - given: {shape: L, b_l: 100 mm, b_s: 75 mm, t: 7 mm}
        expect: {I_x: 1.19791e+6 mm^4, I_y: 584714 mm^4, I_w: 1.47278e+6 mm^4, I_z: 309850 mm^4, r_w: 35.3887 mm,
                 r_z: 16.232 mm}
      - given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 7 mm, gap: 10 mm, back_to_back: short}
        expect: {I_x: 1.16943e+6 mm^4, I_y: 5.47434e+6 mm^4, S_top: 62608.1 mm^3}
      - {given: {section: PL-12x100}, expect: {I_x: 1.00000e+6 mm^4, I_y: 14400 mm^4, Z_x: 30000 mm^3}}
      - {given: {section: RB-25}, expect: {I_x: 19174.8 mm^4, Z_x: 2604.17 mm^3}}
  - source: closed forms, on the design wall of 0.93 t and with outer corners of 2 t
    tolerance: 0.0001
    cases:
      - {given: {section: B-200x100x6}, expect: {I_x: 1.59462e+7 mm^4, I_y: 5.42055e+6 mm^4}}
      - {given: {section: P-165.2x4.5}, expect: {I_x: 6.86511e+6 mm^4, Z_x: 108524 mm^3, J: 1.37302e+7 mm^4}}
  - source: conventions of the program
    cases:
      - given: {shape: other}
        expect: {I_x: incomplete, I_y: incomplete, S_x: incomplete, S_y: incomplete, Z_x: incomplete, Z_y: incomplete,
                 J: incomplete, C_w: incomplete, x_0: incomplete, y_0: incomplete}
      - {given: {section: H-400x200x8x13, S_x: 1190 cm^3}, expect: {S_top: 1190 cm^3, S_bot: 1190 cm^3}}
  - source: the KS channel table, for tapered flanges and rounded corners
    tolerance: 0.005
    cases:
      - {given: {section: C-200x80x7.5x11}, expect: {I_x: 1950 cm^4, I_y: 168 cm^4, S_x: 195 cm^3, S_y: 29.1 cm^3}}
