# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: stiffened_widths
clause: "5.1.1.2"
title: {ko: 양연지지판의 폭, en: Widths of stiffened elements}
shared: true
quantities:
  seam: {name: {ko: 강관의 용접 방법, en: How the tube is welded}, choices: [electric-resistance, submerged-arc]}
  t_des:
    name: {ko: 강관의 설계벽두께, en: Design wall thickness of the tube}
    typical: [1.5, 20]
    unit: mm
    cases:
      - {when: given(seam) and seam == "submerged-arc", value: t}
      - default: 0.93*t
  corner_allowance:
    name: {ko: 각형강관의 폭에서 감하는 모서리 치수, en: What the corners take from a side of the box}
    unit: mm
    cases:
      - when: given(r_corner)
        value: 2*max(r_corner, t_des)
      - value: 3*t_des
  b_flat: {name: {ko: 각형강관 플랜지의 평탄부 폭, en: Flat width of the flange of the box}, unit: mm, value: B - corner_allowance}
  h: {name: {ko: 웨브 판요소의 높이, en: Depth of the web as a plate element}, unit: mm, uncovered: true}
  h_c:
    name: {ko: 도심에서 압축플랜지 내측까지 거리의 2배, en: Twice the depth of web in elastic compression}
    unit: mm
    cases:
      - {when: not unequal_flanges, value: h, overrides: true}
      - {when: top_compressed, value: 2*(geometry.y_top - t_f_top - r_fillet)}
      - {value: 2*(geometry.y_bot - t_f_bot - r_fillet)}
  h_p:
    name: {ko: 소성중립축에서 압축플랜지 내측까지 거리의 2배, en: Twice the depth of web in plastic compression}
    unit: mm
    signed: true
    cases:
      - {when: top_compressed, value: 2*(geometry.y_p - t_f_top)}
      - {value: 2*(d - geometry.y_p - t_f_bot)}
tables:
  - by: [shape]
    gives: [h]
    rows:
      - [[H, BH, C], d - t_f_top - t_f_bot - 2*r_fillet]
      - [T, d]
      - [L, b_l]
      - [2L, b_upright]
      - [B, H - corner_allowance]
      - [P, D]
      - [PL, b]
