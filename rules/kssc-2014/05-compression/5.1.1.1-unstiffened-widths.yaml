# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: unstiffened_widths
clause: "5.1.1.1"
title: {ko: 자유돌출판의 폭, en: Widths of unstiffened elements}
shared: true
quantities:
  top_flange_is_slenderer:
    name: {ko: 상부플랜지가 더 세장한지 여부, en: The top flange is the more slender}
    type: flag
    value: b_f_top/t_f_top >= b_f_bot/t_f_bot
  b_out: {name: {ko: 플랜지 판요소의 폭, en: Width of the flange as a plate element}, unit: mm, uncovered: true}
  t_out: {name: {ko: 플랜지 판요소의 두께, en: Thickness of the flange as a plate element}, unit: mm, uncovered: true}
tables:
  - by: [shape, top_flange_is_slenderer]
    gives: [b_out, t_out]
    jump: 100%
    rows:
      - [[H, BH], true, b_f_top/2, t_f_top]
      - [[H, BH], false, b_f_bot/2, t_f_bot]
      - [T, any, b_f/2, t_f]
      - [C, any, b_f, t_f]
      - [L, any, b_s, t]
      - [2L, any, b_outstanding, t]
      - [B, any, b_flat, t_des]
      - [P, any, D, t_des]
      - [PL, any, t, b]
examples:
  - source: computed from the text
    cases:
      - {given: {section: H-600x200x11x17}, expect: {b_out: 100 mm, t_out: 17 mm}}
      - {given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm}, expect: {b_out: 80 mm, t_out: 11 mm}}
      - {given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 13 mm}, expect: {b_out: 100 mm, t_out: 13 mm}}
      - given: {shape: BH, d: 600 mm, t_w: 10 mm, b_f_top: 300 mm, t_f_top: 12 mm, b_f_bot: 400 mm, t_f_bot: 25 mm}
        expect: {b_out: 150 mm, t_out: 12 mm}
      - given: {shape: BH, d: 600 mm, t_w: 10 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 400 mm, t_f_bot: 25 mm}
        expect: {b_out: 200 mm, t_out: 25 mm}
  - source: computed from the text; by convention the upright leg or plate is the web
    tolerance: 0.0001
    cases:
      - {given: {shape: L, b_l: 100 mm, b_s: 75 mm, t: 7 mm}, expect: {b_out: 75 mm, t_out: 7 mm}}
      - {given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 7 mm}, expect: {b_out: 75 mm, t_out: 7 mm}}
      - {given: {section: B-200x100x6}, expect: {b_out: 83.26 mm, t_out: 5.58 mm}}
      - {given: {section: P-165.2x4.5}, expect: {b_out: 165.2 mm, t_out: 4.185 mm}}
      - {given: {section: PL-12x100}, expect: {b_out: 12 mm, t_out: 100 mm}}
