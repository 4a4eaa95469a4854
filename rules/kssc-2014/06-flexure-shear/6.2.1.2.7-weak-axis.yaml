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
    erratum:
      ko: 원문은 h/t_w를 정의하지 않는다. 플랜지의 b/t_f를 쓴다.
      en: The text leaves h/t_w undefined; it is the b/t_f of the flange.
    reading: {ko: 플랜지가 서로 다르면 더 세장한 쪽의 C_v를 함께 쓴다., en: Unequal flanges both take the C_v of the more slender one.}
  V_n: flanges.V_n
tables:
  - by: [shape]
    gives: [A_w]
    rows:
      - [[H, BH, C], b_f_top*t_f_top + b_f_bot*t_f_bot]
      - [T, b_f*t_f]
      - [2L, 2*b_outstanding*t]
      - [PL, b*t]
examples:
  - source: computed from the text; h/t_w is read as the flange's b/t
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: H-400x200x8x13}, expect: {A_w: 5200 mm^2, V_n: 982.8 kN}}
      - {given: {section: BH-400x400x8x6}, expect: {V_n: 836.622 kN}}
      - {given: {section: BH-400x500x8x6}, expect: {V_n: 770.259 kN}}
      - {given: {section: C-300x200x6x6, r_fillet: 0 mm}, expect: {V_n: 418.311 kN}}
      - {given: {section: CT-200x200x8x13}, expect: {V_n: 491.4 kN}}
      - {given: {section: 2L-100x75x7}, expect: {V_n: 198.45 kN}}
      - {given: {section: PL-12x100}, expect: {V_n: 226.8 kN}}
      - {given: {section: P-165.2x4.5}, expect: {applies: false}}
