# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: slender_h
clause: "6.2.1.1.5"
title: {ko: 강축 휨을 받는 세장판 웨브의 H형강, en: H sections with slender webs}
applies: is_H and web_class == "slender"
quantities:
  a_w: {name: {ko: 웨브와 압축플랜지의 면적비, en: Ratio of web to compression flange area}, value: other_h.a_w, at_most: 10}
  r_t: other_h.r_t
  lambda:
    value: lambda_f
    erratum: {ko: 원문의 λ = b_fc/t_fc는 b_fc/(2t_fc)이다., en: The text has lambda = b_fc/t_fc; it is b_fc/(2 t_fc).}
  b_f: b_fc
  t_f: t_fc
  R_pg:
    name: {ko: 휨강도 감소계수, en: Bending strength reduction factor}
    eq: 6.2.1.1.5-6
    value: 1 - a_w/(1200 + 300*a_w)*(h_c/t_w - 5.7*sqrt(E/F_y))
    at_most: 1.0
  M_n_yield: {name: {ko: 압축플랜지 항복강도, en: Compression flange yielding}, eq: 6.2.1.1.5-1, value: R_pg*F_y*S_xc}
  L_p: other_h.L_p
  L_r: {eq: 6.2.1.1.5-5, value: pi*r_t*sqrt(E/(0.7*F_y))}
  F_cr_lateral:
    name: {ko: 횡비틀림좌굴응력, en: Critical stress for lateral buckling}
    printed: F_cr
    unit: MPa
    when: L_b > L_p
    at_most: F_y
    cases:
      - when: L_p < L_b <= L_r
        eq: 6.2.1.1.5-3
        value: C_b*(F_y - 0.3*F_y*(L_b - L_p)/(L_r - L_p))
      - when: L_b > L_r
        eq: 6.2.1.1.5-4
        value: C_b*pi**2*E/(L_b/r_t)**2
  M_n_lateral: {when: L_b > L_p, eq: 6.2.1.1.5-2, value: R_pg*F_cr_lateral*S_xc}
  F_cr_flange:
    name: {ko: 플랜지 국부좌굴응력, en: Critical stress for flange buckling}
    printed: F_cr
    unit: MPa
    when: flange_class != "compact"
    cases:
      - when: flange_class == "noncompact"
        eq: 6.2.1.1.5-8
        value: F_y - 0.3*F_y*(lambda - lambda_pf)/(lambda_rf - lambda_pf)
      - when: flange_class == "slender"
        eq: 6.2.1.1.5-9
        value: 0.9*E*k_c/(b_f/(2*t_f))**2
        jump: 56%
  M_n_flange: {when: flange_class != "compact", eq: 6.2.1.1.5-7, value: R_pg*F_cr_flange*S_xc}
  M_n_tension: {when: S_xt < S_xc, eq: 6.2.1.1.5-10, value: F_y*S_xt}
  M_n: {least: [M_n_yield, M_n_lateral, M_n_flange, M_n_tension]}
