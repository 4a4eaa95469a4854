# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: weak_axis
clause: "6.2.1.1.6"
title: {ko: 약축 휨을 받는 H형강 또는 ㄷ형강 부재, en: H sections and channels about the weak axis}
applies: shape in ["H", "BH", "C"]
apply:
  flanges: {clause: flexure_class, name: {ko: y축, en: about y}, with: {F_L: 0.7*F_y, lambda_f: lambda}}
quantities:
  M_p: {eq: 6.2.1.1.6-1, value: F_y*Z_y, at_most: 1.6*F_y*S_y}
  lambda:
    value: b_out/t_out
    erratum:
      ko: 원문의 λ = b_f/t_f는 b/t_f이다. b는 H형강에서 b_f/2, ㄷ형강에서 b_f이다.
      en: The text has lambda = b_f/t_f; it is b/t_f, with b = b_f/2 for an H and b_f for a channel.
  lambda_rf: flanges.lambda_rf
  flange_class: flanges.flange_class
  F_cr:
    eq: 6.2.1.1.6-4
    value: 0.69*E/lambda**2
    erratum:
      ko: 원문의 b_f/2t_f는 ㄷ형강의 강도를 4배로 높인다. λ를 쓴다.
      en: The text has b_f/2t_f, which gives a channel four times its strength; it is lambda.
  M_n_flange:
    when: flange_class != "compact"
    cases:
      - when: flange_class == "noncompact"
        means: {ko: 비탄성 플랜지 국부좌굴 구간, en: inelastic flange local buckling}
        eq: 6.2.1.1.6-2
        value: M_p - (M_p - 0.7*F_y*S_y)*(lambda - lambda_pf)/(lambda_rf - lambda_pf)
      - when: flange_class == "slender"
        means: {ko: 탄성 플랜지 국부좌굴 구간, en: elastic flange local buckling}
        eq: 6.2.1.1.6-3
        value: F_cr*S_y
        jump: 55%
  M_n:
    guards:
      - require: I_y <= I_x or L_b == 0
        else: out-of-scope
        why:
          ko: 이 단면은 y축이 강축이어서 횡좌굴할 수 있다
          en: 'The y axis of this section is its strong one, so it could buckle sideways'
    least:
      - {name: {ko: 항복, en: yielding}, value: M_p}
      - M_n_flange
      - name: {ko: 용접 플랜지의 국부좌굴, en: local buckling of a welded flange}
        when: shape == "BH" and flange_class == "slender"
        value: 0.7*F_y*S_y
        reading:
          ko: 용접 H형강은 표의 ②행을 따르므로, λ_r에서 강도가 커지지 않도록 F_cr을 0.7F_y로 제한하였다.
          en: A welded H takes row 2 of the table, so F_cr is held to 0.7 F_y lest the strength rise at lambda_r.
examples:
  - source: computed from the text, with lambda = b_f/(2 t_f) for an H and b_f/t_f for a channel
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - given: {section: H-400x200x8x13}
        expect: {applies: true, M_p: 86.986 kN*m, M_n_flange: not-applicable, M_n: 86.986 kN*m}
      - {given: {section: H-300x300x10x15}, expect: {lambda: 10, M_n: 218.87 kN*m}}
      - {given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm}, expect: {applies: true, M_n: 18.156 kN*m}}
      - given: {shape: C, d: 200 mm, b_f: 110 mm, t_w: 6 mm, t_f: 4 mm}
        expect: {lambda: 27.5, F_cr: 187.04 MPa, M_n: 4.959 kN*m}
      - {given: {section: BH-600x350x10x12}, expect: {applies: true, lambda_rf: 20.703, M_n: 183.94 kN*m}}
      - {given: {section: BH-600x560x10x10}, expect: {M_n: 188.63 kN*m}}
      - given: {shape: BH, d: 900 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 20 mm, b_f_bot: 300 mm, t_f_bot: 10 mm}
        expect: {lambda_rf: 17.662, M_n: 208.93 kN*m}
      - {given: {section: B-200x100x6}, expect: {applies: false}}
  - source: computed from the text; a slender welded flange is held to 0.7 F_y
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - {given: {section: BH-600x460x10x10}, expect: {flange_class: slender, M_n: 160.51 kN*m}}
  - source: computed from the text # F_y (2*25*400^2 + 100*10^2)/4
    given: {section: BH-150x400x10x25, F_y: 315 MPa}
    cases:
      - {given: {L_b: 0 m}, expect: {M_n: 630.788 kN*m}}
      - {given: {L_b: 6 m}, expect: {M_n: out-of-scope}}
