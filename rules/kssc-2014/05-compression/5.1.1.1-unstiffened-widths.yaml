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
