# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  gross_area: {4.2.1: 4.1.2.1}
  net_area: {4.2.2: 4.1.2.2, 4.2.2-1: 4.1-1, 4.2.2-2: 4.1-2, table 4.2.3-1: 4.1-1}
  tensile_strength: {4.3: 4.1.3, 4.3.1: 4.1.3.1, 4.3.1-1: 4.1-4, 4.3.2: 4.1.3.2, 4.3.2-1: 4.1-5}
  built_up_tension: {4.4: 4.1.4, 4.4(1): 4.1.4(1), 4.4(2): 4.1.4(2), 4.4(3): 4.1.4(3)}
  compression_class: {5.1.1: 4.2.1.1}
  unstiffened_widths: {5.1.1.1: 4.2.1.1.1}
  stiffened_widths: {5.1.1.2: 4.2.1.1.2}
  element_limits: {5.1.1.3: 4.2.1.1.3, table 5.1.1.3-1: 4.2-2, mended: [lambda_r]}
  effective_length: {5.2: 4.2.2, table 5.2-1: 4.2-3, mended: [K_design], reword: {유효좌굴길이: 유효길이}}
  built_up_strength: {5.6.1: 4.2.6.1, 5.6.1-1: 4.2-15, 5.6.1-2: 4.2-16, 5.6.1-3: 4.2-17, mended: [KL_r_m],
                      reword: {A 또는 B급 접촉면의 프리텐션볼트: 인장조임볼트, " on class A or B surfaces": ""}}
  combined: {7: "4.4", reword: {7.1 대신: 4.4.1 대신, 7.2를: 4.4.2를, Clause 7.2: Clause 4.4.2, of 7.1: of 4.4.1}}
  beam_column: {7.1.1: 4.4.1.1, 7.1.1-1: 4.4-1, 7.1.1-2: 4.4-2}
  tube_torsion: {7.3.1: 4.4.3.1, 7.3.1-1: 4.4-5, 7.3.1-2: 4.4-6, 7.3.1-3: 4.4-7, 7.3.1-4: 4.4-8, 7.3.1-5: 4.4-9,
                 7.3.1-6: 4.4-10, mended: [F_cr_short, F_cr]}
  tube_combined: {7.3.2: 4.4.3.2, 7.3.2-1: 4.4-11}
  open_torsion: {7.3.3: 4.4.3.3, 7.3.3-1: 4.4-12, 7.3.3-2: 4.4-13, 7.3.3-3: 4.4-14}
  flange_rupture: {7.4: 4.4.4, 7.4-1: 4.4-15}
