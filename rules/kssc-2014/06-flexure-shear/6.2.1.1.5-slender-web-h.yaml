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
        means: {ko: 비탄성 횡비틀림좌굴 구간, en: inelastic lateral-torsional buckling}
        eq: 6.2.1.1.5-3
        value: C_b*(F_y - 0.3*F_y*(L_b - L_p)/(L_r - L_p))
      - when: L_b > L_r
        means: {ko: 탄성 횡비틀림좌굴 구간, en: elastic lateral-torsional buckling}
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
        means: {ko: 비탄성 플랜지 국부좌굴 구간, en: inelastic flange local buckling}
        eq: 6.2.1.1.5-8
        value: F_y - 0.3*F_y*(lambda - lambda_pf)/(lambda_rf - lambda_pf)
      - when: flange_class == "slender"
        means: {ko: 탄성 플랜지 국부좌굴 구간, en: elastic flange local buckling}
        eq: 6.2.1.1.5-9
        value: 0.9*E*k_c/(b_f/(2*t_f))**2
        jump: 56%
  M_n_flange: {when: flange_class != "compact", eq: 6.2.1.1.5-7, value: R_pg*F_cr_flange*S_xc}
  M_n_tension: {when: S_xt < S_xc, eq: 6.2.1.1.5-10, value: F_y*S_xt}
  M_n: {least: [M_n_yield, M_n_lateral, M_n_flange, M_n_tension]}
examples:
  - source: computed from the text, with lambda = b_fc/(2 t_fc)
    tolerance: 0.0001
    given: {F_y: 325 MPa, section: BH-1500x400x8x16}
    cases:
      - given: {L_b: 2.75 m}
        expect: {applies: true, R_pg: 0.95771, L_p: 2813.7 mm, L_r: 9604.7 mm, M_n_yield: 3800 kN*m,
                 F_cr_lateral: not-applicable, M_n_lateral: not-applicable, M_n_tension: not-applicable,
                 M_n: 3340.1 kN*m}
      - {given: {L_b: 2.85 m}, expect: {M_n_lateral: 3793.9 kN*m}}
      - {given: {L_b: 9.4 m, C_b: 1.14}, expect: {M_n: 3071.6 kN*m}}
      - {given: {L_b: 9.8 m, C_b: 1.14}, expect: {M_n: 2912.8 kN*m}}
      - {given: {L_b: 5 m, C_b: 1.67}, expect: {F_cr_lateral: 325 MPa}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa, L_b: 0 m}
    cases:
      - {given: {section: BH-1500x500x8x12}, expect: {F_cr_flange: 148.78 MPa, M_n: 1663.8 kN*m}}
      - given: {section: BH-1500x400x8x25}
        expect: {F_cr_flange: not-applicable, M_n_flange: not-applicable, M_n: 5435.3 kN*m}
      - {given: {section: BH-1600x140x10x10}, expect: {a_w: 10, R_pg: 0.96466}}
      - given: {shape: BH, d: 1500 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 25 mm, b_f_bot: 380 mm, t_f_bot: 25 mm,
                M_ux: 100 kN*m}
        expect: {M_n_tension: 5390.1 kN*m}
      - given: {shape: BH, d: 1500 mm, t_w: 7 mm, b_f_top: 430 mm, t_f_top: 25 mm, b_f_bot: 250 mm, t_f_bot: 16 mm,
                M_ux: 100 kN*m}
        expect: {M_n_yield: 5206.1 kN*m, M_n: 3052.9 kN*m}
      - {given: {section: BH-900x300x8x14}, expect: {applies: false, R_pg: 1}}
      - {given: {section: B-1000x300x6}, expect: {applies: false}}
