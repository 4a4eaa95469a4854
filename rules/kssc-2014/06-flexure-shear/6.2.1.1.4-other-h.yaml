# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: other_h
clause: "6.2.1.1.4"
title: {ko: 강축 휨을 받는 기타 H형강 (조밀 또는 비조밀 웨브), en: Other H sections with compact or noncompact webs}
applies: is_H and (web_class == "noncompact" or (web_class == "compact" and unequal_flanges))
quantities:
  M_p: {value: Z_x*F_y, at_most: 1.6*S_xc*F_y}
  M_yc:
    name: {ko: 압축플랜지의 항복모멘트, en: Yield moment of the compression flange}
    unit: N*mm
    eq: 6.2.1.1.4-4
    value: F_y*S_xc
  M_yt: {name: {ko: 인장플랜지의 항복모멘트, en: Yield moment of the tension flange}, unit: N*mm, value: F_y*S_xt}
  web_lambda: {name: {ko: 웨브의 폭두께비, en: Slenderness of the web}, printed: lambda, value: lambda_w}
  lambda: lambda_f
  small_flange: {name: {ko: 압축플랜지가 작은지 여부, en: The compression flange is small}, type: flag, value: I_yc/I_y <= 0.23}
  R_pc:
    name: {ko: 웨브 소성화계수, en: Web plastification factor}
    cases:
      - {when: small_flange, value: 1.0, overrides: true}
      - {when: lambda_w <= lambda_pw, eq: 6.2.1.1.4-9a, value: M_p/M_yc, jump: 38%}
      - when: lambda_w > lambda_pw
        eq: 6.2.1.1.4-9b
        value: M_p/M_yc - (M_p/M_yc - 1)*(web_lambda - lambda_pw)/(lambda_rw - lambda_pw)
        jump: 38%
        at_most: M_p/M_yc
  R_pt:
    name: {ko: 인장플랜지 항복의 웨브 소성화계수, en: Web plastification factor for the tension flange}
    cases:
      - {when: lambda_w <= lambda_pw, eq: 6.2.1.1.4-16a, value: M_p/M_yt}
      - when: lambda_w > lambda_pw
        eq: 6.2.1.1.4-16b
        value: M_p/M_yt - (M_p/M_yt - 1)*(web_lambda - lambda_pw)/(lambda_rw - lambda_pw)
        at_most: M_p/M_yt
  M_n_yield: {name: {ko: 압축플랜지 항복강도, en: Compression flange yielding}, eq: 6.2.1.1.4-1, value: R_pc*M_yc}
  F_L:
    cases:
      - {when: S_xt/S_xc >= 0.7, eq: 6.2.1.1.4-6a, value: 0.7*F_y}
      - {when: S_xt/S_xc < 0.7, eq: 6.2.1.1.4-6b, value: F_y*S_xt/S_xc, at_least: 0.5*F_y}
  J_used:
    name: {ko: 계산에 쓰는 비틀림상수, en: Torsional constant that counts}
    printed: J
    unit: mm^4
    min: 0
    cases:
      - {when: small_flange, value: 0}
      - {value: J, jump: 100%}
  a_w:
    name: {ko: 압축 웨브 면적의 2배와 압축플랜지 면적의 비, en: Twice the compressed web area over the flange area}
    eq: 6.2.1.1.4-11
    value: h_c*t_w/(b_fc*t_fc)
  approximate_r_t: {name: {ko: r_t의 근사식을 쓸지 여부, en: The approximation of r_t is used}, type: flag}
  r_t:
    name: {ko: 횡비틀림좌굴의 유효 단면2차반경, en: Effective radius of gyration for lateral buckling}
    unit: mm
    cases:
      - when: given(approximate_r_t) and approximate_r_t
        eq: 6.2.1.1.4-12
        value: b_fc/sqrt(12*(1 + a_w/6))
        erratum:
          ko: 두 문장이 합쳐져 있다. 이 식은 사각형 플랜지의 근사식이며, 덧댄 플랜지는 r_t를 직접 입력한다.
          en: Two sentences are fused. This approximates a rectangular flange; for a capped or plated one, give r_t.
      - eq: 6.2.1.1.4-10
        value: b_fc/sqrt(12*(h_o/d + a_w/6*h**2/(h_o*d)))
  L_p: {eq: 6.2.1.1.4-7, value: 1.1*r_t*sqrt(E/F_y)}
  L_r:
    cases:
      - when: J_used > 0
        eq: 6.2.1.1.4-8
        value: 1.95*r_t*E/F_L*sqrt(J_used/(S_xc*h_o))*sqrt(1 + sqrt(1 + 6.76*(F_L/E*S_xc*h_o/J_used)**2))
      - when: J_used == 0
        value: 1.95*r_t*sqrt(2.6*E/F_L)
        jump: 100%
        reading: {ko: J = 0이면 식 (6.2.1.1.4-8)의 극한값을 쓴다., en: 'With J = 0, eq. 6.2.1.1.4-8 is replaced by its limit.'}
  F_cr:
    when: L_b > 0
    eq: 6.2.1.1.4-5
    value: C_b*pi**2*E/(L_b/r_t)**2*sqrt(1 + 0.078*J_used/(S_xc*h_o)*(L_b/r_t)**2)
  M_n_lateral:
    when: L_b > L_p
    at_most: R_pc*M_yc
    cases:
      - when: L_p < L_b <= L_r
        means: {ko: 비탄성 횡비틀림좌굴 구간, en: inelastic lateral-torsional buckling}
        eq: 6.2.1.1.4-2
        value: C_b*(R_pc*M_yc - (R_pc*M_yc - F_L*S_xc)*(L_b - L_p)/(L_r - L_p))
      - when: L_b > L_r
        means: {ko: 탄성 횡비틀림좌굴 구간, en: elastic lateral-torsional buckling}
        eq: 6.2.1.1.4-3
        value: F_cr*S_xc
        jump: 0.2%
  M_n_flange:
    when: flange_class != "compact"
    cases:
      - when: flange_class == "noncompact"
        means: {ko: 비탄성 플랜지 국부좌굴 구간, en: inelastic flange local buckling}
        eq: 6.2.1.1.4-13
        value: R_pc*M_yc - (R_pc*M_yc - F_L*S_xc)*(lambda - lambda_pf)/(lambda_rf - lambda_pf)
      - when: flange_class == "slender"
        means: {ko: 탄성 플랜지 국부좌굴 구간, en: elastic flange local buckling}
        eq: 6.2.1.1.4-14
        value: 0.9*E*k_c*S_xc/lambda**2
        jump: 56%
  M_n_tension: {when: S_xt < S_xc, eq: 6.2.1.1.4-15, value: R_pt*M_yt}
  M_n: {least: [M_n_yield, M_n_lateral, M_n_flange, M_n_tension]}
examples:
  - source: computed from the text; doubly symmetric, noncompact web
    tolerance: 0.0001
    given: {F_y: 325 MPa, section: BH-900x300x8x14}
    cases:
      - given: {L_b: 0 m}
        expect: {applies: true, R_pc: 1.0899, a_w: 1.661, r_t: 77.509 mm, F_L: 227.5 MPa, L_p: 2141.3 mm,
                 L_r: 7533.6 mm, F_cr: not-applicable, M_n_yield: 1645.7 kN*m, M_n_tension: not-applicable,
                 M_n: 1560.7 kN*m}
      - {given: {L_b: 2.05 m}, expect: {M_n_lateral: not-applicable}}
      - {given: {L_b: 2.15 m}, expect: {M_n_lateral: 1644.8 kN*m}}
      - {given: {L_b: 7.3 m, C_b: 1.14}, expect: {M_n: 1234 kN*m}}
      - {given: {L_b: 7.6 m}, expect: {M_n: 1038 kN*m}}
      - {given: {L_b: 10 m, C_b: 1.3}, expect: {F_cr: 174.54 MPa, M_n: 810.88 kN*m}}
      - {given: {L_b: 4 m, C_b: 1.67}, expect: {M_n_lateral: 1645.7 kN*m}}
      - {given: {approximate_r_t: true}, expect: {r_t: 76.642 mm}}
      - {given: {approximate_r_t: false}, expect: {r_t: 77.509 mm}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa, L_b: 1 m}
    cases:
      - {given: {section: BH-810x300x8x18}, expect: {R_pc: 1.1019, M_n_flange: not-applicable, M_n: 1771.2 kN*m}}
      - {given: {section: BH-900x450x8x10}, expect: {M_n: 690.83 kN*m}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
      - {given: {section: BH-1500x400x8x16}, expect: {applies: false}}
      - {given: {section: B-400x150x6}, expect: {applies: false}}
  - source: computed from the text; singly symmetric
    tolerance: 0.0001
    given: {F_y: 325 MPa, M_ux: 100 kN*m}
    cases:
      - given: {shape: BH, d: 900 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 25 mm, b_f_bot: 250 mm, t_f_bot: 16 mm,
                L_b: 2 m}
        expect: {R_pc: 0.76031, R_pt: 1.335, F_L: 185.1 MPa, L_r: 12663 mm, M_n_tension: 2119.2 kN*m, M_n: 2119.2 kN*m}
      - given: {shape: BH, d: 600 mm, t_w: 12 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 250 mm, t_f_bot: 20 mm,
                L_b: 1 m}
        expect: {applies: true, R_pc: 1.0633, R_pt: 1.186, M_n: 1335.7 kN*m}
      - given: {shape: BH, d: 1100 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 20 mm, b_f_bot: 310 mm, t_f_bot: 16 mm,
                L_b: 1 m}
        expect: {R_pc: 0.95449, R_pt: 1.1617, F_L: 227.5 MPa, M_n: 2700.6 kN*m}
      - given: {shape: BH, d: 900 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 20 mm, b_f_bot: 285 mm, t_f_bot: 16 mm,
                L_b: 1 m}
        expect: {F_L: 227.5 MPa}
      - given: {shape: BH, d: 900 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 20 mm, b_f_bot: 270 mm, t_f_bot: 16 mm}
        expect: {F_L: 223.75 MPa}
      - given: {shape: BH, d: 600 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 30 mm, b_f_bot: 200 mm, t_f_bot: 12 mm,
                L_b: 14 m}
        expect: {F_L: 162.5 MPa, L_r: 16844 mm, M_n_lateral: 897.84 kN*m, M_n: 897.84 kN*m}
      - given: {shape: BH, d: 600 mm, t_w: 12 mm, b_f_top: 203 mm, t_f_top: 20 mm, b_f_bot: 300 mm, t_f_bot: 20 mm,
                L_b: 8 m}
        expect: {R_pc: 1.2567, L_r: 5831.2 mm, M_n: 433.03 kN*m}
  - source: computed from the text; I_yc/I_y <= 0.23, with L_r the limit of eq. 6.2.1.1.4-8 at J = 0
    tolerance: 0.0001
    given: {F_y: 325 MPa, M_ux: 100 kN*m}
    cases:
      - given: {shape: BH, d: 600 mm, t_w: 12 mm, b_f_top: 200 mm, t_f_top: 20 mm, b_f_bot: 300 mm, t_f_bot: 20 mm,
                L_b: 8 m}
        expect: {R_pc: 1, J_used: 0 mm^4, L_r: 4873.6 mm, M_n: 251.04 kN*m}
      - given: {shape: BH, d: 400 mm, t_w: 20 mm, b_f_top: 60 mm, t_f_top: 8 mm, b_f_bot: 400 mm, t_f_bot: 16 mm}
        expect: {M_p: 485.75 kN*m}
