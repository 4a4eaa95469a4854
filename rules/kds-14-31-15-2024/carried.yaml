# yaml-language-server: $schema=../../grammar/carried.schema.json
carried:
  stability: {3.1: 4.1, 3: 4, 3.2.2: 4.2.2(2)}
  direct_analysis: {3.2: 4.2, 3.2.1: 4.2.1, 3.2.2: 4.2.2}
  analysis_requirements: {3.2.1.1: 4.2.1.1, reword: {3.5의: 4.5의, use 3.5: use 4.5}}
  imperfections: {3.2.1.2: 4.2.1.2, 3.2.1.2-1: 4.2-1}
  reduced_stiffness: {3.2.1.3: 4.2.1.3, 3.2.1.3-1: 4.2-2, 3.2.1.3-2: 4.2-3}
  effective_length_method: {3.3: 4.3, 3.3.1: 4.3.1, 3.3.2: 4.3.2, 3.3.3: 4.3.3, mended: [needs_sway_buckling],
    reword: {유효좌굴길이: 유효길이}}
  first_order_method: {3.4: 4.4, 3.4.1: 4.4.1, 3.4.1-1: 4.4-1, 3.4.2: 4.4.2, 3.4.2-1: 4.4-2, 3.4.3: 4.4.3,
    reword: {유효좌굴길이: 유효길이}}
  second_order: {3.5: 4.5, 3.5.1: 4.5.1, 3.5.2: 4.5.2, 3.5.2-1: 4.5-1, 3.5.2-2: 4.5-2}
  member_curvature: {3.5.2.1: 4.5.2.1, table 3.5.2.1-1: 4.5-1, 3.5.2.1-1: 4.5-3, 3.5.2.1-2: 4.5-4, 3.5.2.1-3: 4.5-5,
    reword: {유효좌굴길이: 유효길이, " 표의 P_u는 P_r이다.": "", " Its P_u is P_r.": ""}}
  sway: {3.5.2.2: 4.5.2.2, 3.5.2.2-1: 4.5-6, 3.5.2.2-2: 4.5-7}
