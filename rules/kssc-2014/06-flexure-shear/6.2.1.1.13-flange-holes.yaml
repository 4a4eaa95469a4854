# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: holed_flange
clause: 6.2.1.1.13(1)
title: {ko: 구멍단면적 공제에 따른 강도저감, en: Holes in the tension flange}
applies: given(flange_holes) or given(A_fn)
quantities:
  flange_holes: {name: {ko: 인장플랜지 한 단면의 구멍 수, en: Holes across the tension flange}, type: count, shared: true}
  A_fg:
    name: {ko: 인장플랜지의 총단면적, en: Gross area of the tension flange}
    unit: mm^2
    value: b_ft*t_ft
    guards:
      - require: shape in ["H", "BH", "C"] or (shape == "T" and not top_compressed)
        else: out-of-scope
        why: {ko: 인장플랜지가 없는 단면이다. A_fg와 A_fn을 입력한다, en: The section has no tension flange as such; give A_fg and A_fn}
  A_fn: {name: {ko: 인장플랜지의 순단면적, en: Net area of the tension flange}, unit: mm^2, value: A_fg - flange_holes*hole_width*t_ft}
  Y_t:
    name: {ko: 항복비에 따른 계수, en: Factor for the yield ratio}
    cases:
      - {when: F_y/F_u <= 0.8, value: 1.0}
      - {when: F_y/F_u > 0.8, value: 1.1, jump: 9.1%}
  M_n:
    name: {ko: 인장플랜지의 파단강도, en: Rupture of the tension flange}
    when: F_u*A_fn < Y_t*F_y*A_fg
    eq: 6.2.1.1.13-1
    value: F_u*A_fn/A_fg*S_x
