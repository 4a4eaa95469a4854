# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: other_h
renumber: {6.2.1.1.4: 4.3.2.1.1.4, 6.2.1.1.4-1: 4.3-11, 6.2.1.1.4-2: 4.3-12, 6.2.1.1.4-3: 4.3-13, 6.2.1.1.4-4: 4.3-14,
           6.2.1.1.4-5: 4.3-15, 6.2.1.1.4-6a: 4.3-16a, 6.2.1.1.4-6b: 4.3-16b, 6.2.1.1.4-7: 4.3-17,
           6.2.1.1.4-8: 4.3-18, 6.2.1.1.4-9a: 4.3-19a, 6.2.1.1.4-9b: 4.3-19b, 6.2.1.1.4-10: 4.3-20,
           6.2.1.1.4-11: 4.3-21, 6.2.1.1.4-12: 4.3-22, 6.2.1.1.4-13: 4.3-23, 6.2.1.1.4-14: 4.3-24,
           6.2.1.1.4-15: 4.3-25, 6.2.1.1.4-16a: 4.3-26a, 6.2.1.1.4-16b: 4.3-26b}
quantities:
  R_pc: # only the number of its first case is new
    cases:
      - {when: small_flange, eq: 4.3-19c, value: 1.0, overrides: true}
      - when: lambda_w <= lambda_pw
        means: {ko: 조밀 웨브, en: a compact web}
        eq: 4.3-19a
        value: M_p/M_yc
        jump: 38%
      - when: lambda_w > lambda_pw
        means: {ko: 비조밀 웨브, en: a noncompact web}
        eq: 4.3-19b
        value: M_p/M_yc - (M_p/M_yc - 1)*(web_lambda - lambda_pw)/(lambda_rw - lambda_pw)
        jump: 38%
        at_most: M_p/M_yc
  M_p_tension:
    name: {ko: 인장플랜지 항복에 쓰는 소성모멘트, en: Plastic moment for yielding of the tension flange}
    printed: M_p
    unit: N*mm
    value: F_y*Z_x
    at_most: 1.6*F_y*min(S_xc, S_xt)
    reading:
      ko: 상한의 S_x가 어느 쪽의 값인지 정해져 있지 않아 S_xc와 S_xt 중 작은 값을 썼다.
      en: The text does not say which modulus the S_x of the cap is; the lesser of S_xc and S_xt is taken.
  R_pt:
    when: S_xt < S_xc
    cases:
      - {when: small_flange, eq: 4.3-26c, value: 1.0, overrides: true}
      - when: lambda_w <= lambda_pw
        means: {ko: 조밀 웨브, en: a compact web}
        eq: 4.3-26a
        value: M_p_tension/M_yt
        jump: 38%
      - when: lambda_w > lambda_pw
        means: {ko: 비조밀 웨브, en: a noncompact web}
        eq: 4.3-26b
        value: M_p_tension/M_yt - (M_p_tension/M_yt - 1)*(web_lambda - lambda_pw)/(lambda_rw - lambda_pw)
        jump: 38%
        at_most: M_p_tension/M_yt
examples:
  - source: computed from the text; the S_x that caps M_p in R_pt is the lesser modulus
    tolerance: 0.0001
    given: {shape: BH, F_y: 355 MPa, M_ux: 100 kN*m}
    cases:
      - given: {d: 600 mm, t_w: 12 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 250 mm, t_f_bot: 20 mm}
        expect: {R_pc: 1.06329, R_pt: 1.186, M_p_tension: 1459.04 kN*m}
      - given: {d: 1100 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 20 mm, b_f_bot: 310 mm, t_f_bot: 16 mm}
        expect: {R_pc: 0.954489, R_pt: 1.14135, M_p_tension: 3191.38 kN*m}
      - given: {d: 600 mm, t_w: 12 mm, b_f_top: 150 mm, t_f_top: 50 mm, b_f_bot: 400 mm, t_f_bot: 12 mm}
        expect: {R_pc: 1, R_pt: 1, M_p_tension: 1505.72 kN*m}
      - given: {d: 400 mm, t_w: 20 mm, b_f_top: 400 mm, t_f_top: 16 mm, b_f_bot: 60 mm, t_f_bot: 8 mm}
        expect: {R_pc: 0.77047, R_pt: 1.6, M_p_tension: 530.59 kN*m}
      - given: {d: 900 mm, t_w: 8 mm, b_f_top: 250 mm, t_f_top: 16 mm, b_f_bot: 300 mm, t_f_bot: 20 mm}
        expect: {R_pc: 1.0557, R_pt: not-applicable}
