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
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {section: H-600x200x11x17}, expect: {h: 522 mm, h_c: 522 mm}}
      - {given: {section: BH-800x300x12x22}, expect: {h: 756 mm, h_c: 756 mm, h_p: 756 mm}}
      - {given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 13 mm}, expect: {h: 150 mm}}
      - {given: {section: B-200x100x6}, expect: {t_des: 5.58 mm, b_flat: 83.26 mm, h: 183.26 mm}}
      - {given: {section: B-200x100x6, seam: submerged-arc}, expect: {t_des: 6 mm, b_flat: 82 mm, h: 182 mm}}
      - {given: {section: B-200x100x6, r_corner: 15 mm}, expect: {b_flat: 70 mm, h: 170 mm}}
      - {given: {section: B-200x100x6, r_corner: 0 mm}, expect: {b_flat: 88.84 mm}}
      - {given: {section: P-165.2x4.5}, expect: {h: 165.2 mm}}
      - {given: {shape: L, b_l: 100 mm, b_s: 75 mm, t: 7 mm}, expect: {h: 100 mm}}
      - {given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 7 mm, back_to_back: short}, expect: {h: 75 mm}}
      - {given: {section: PL-12x100}, expect: {h: 100 mm}}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: BH, d: 800 mm, t_w: 10 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 400 mm, t_f_bot: 25 mm}
    cases:
      - {given: {M_ux: 100 kN*m}, expect: {h: 755 mm, h_c: 888.758 mm, h_p: 1155 mm}}
      - {given: {M_ux: -100 kN*m}, expect: {h_c: 621.242 mm, h_p: 355 mm}}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: H, d: 800 mm, t_w: 10 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 400 mm, t_f_bot: 25 mm,
            r_fillet: 15 mm}
    cases:
      - {given: {M_ux: 100 kN*m}, expect: {h: 725 mm, h_c: 857.67 mm}}
      - {given: {M_ux: -100 kN*m}, expect: {h_c: 592.33 mm}}
