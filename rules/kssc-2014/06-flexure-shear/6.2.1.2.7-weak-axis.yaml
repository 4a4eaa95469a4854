# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flange_shear
clause: "6.2.1.2.7"
title: {ko: 약축방향 전단을 받는 1축 또는 2축대칭 단면, en: Shear along the flanges}
applies: shape in ["H", "BH", "C", "T", "2L", "PL"]
apply:
  flanges:
    clause: web_shear
    name: {ko: 플랜지, en: flanges}
    with: {h: b_out, t_w: t_out, A_w: A_w, k_v: 1.2, stocky_rolled: false}
quantities:
  A_w:
    erratum: {ko: 원문은 h/t_w를 정의하지 않는다. 플랜지의 b/t_f를 쓴다., en: The text leaves h/t_w undefined; it is the b/t_f of the flange.}
  V_n: flanges.V_n
tables:
  - by: [shape]
    gives: [A_w]
    rows:
      - [[H, BH, C], b_f_top*t_f_top + b_f_bot*t_f_bot]
      - [T, b_f*t_f]
      - [2L, 2*b_outstanding*t]
      - [PL, b*t]
