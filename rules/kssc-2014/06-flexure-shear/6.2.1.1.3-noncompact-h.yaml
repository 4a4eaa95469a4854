# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: noncompact_h
clause: "6.2.1.1.3"
title:
  ko: 강축 휨을 받는 조밀 웨브와 비조밀 또는 세장 플랜지의 2축대칭 H형강
  en: Doubly symmetric H with a compact web and noncompact or slender flanges
applies: is_H and not unequal_flanges and web_class == "compact" and flange_class != "compact"
quantities:
  M_p: compact_h.M_p
  L_p: compact_h.L_p
  L_r: compact_h.L_r
  M_n_lateral: compact_h.M_n_lateral
  lambda: lambda_f
  M_n_flange:
    cases:
      - when: flange_class == "noncompact"
        means: {ko: 비탄성 플랜지 국부좌굴 구간, en: inelastic flange local buckling}
        eq: 6.2.1.1.3-1
        value: M_p - (M_p - 0.7*F_y*S_x)*(lambda - lambda_pf)/(lambda_rf - lambda_pf)
      - when: flange_class == "slender"
        means: {ko: 탄성 플랜지 국부좌굴 구간, en: elastic flange local buckling}
        eq: 6.2.1.1.3-2
        value: 0.9*E*k_c*S_x/lambda**2
        jump: 56%
  M_n: {least: [M_n_flange, M_n_lateral]}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - given: {section: H-300x300x10x15, L_b: 2 m}
        expect: {applies: true, M_p: 487.88 kN*m, L_p: 3319.4 mm, L_r: 10928 mm, M_n: 482.66 kN*m}
      - {given: {section: H-300x300x10x15, L_b: 6 m}, expect: {M_n_flange: 482.66 kN*m, M_n: 425.06 kN*m}}
      - {given: {section: BH-600x350x10x12, L_b: 2 m}, expect: {M_n: 891.21 kN*m}}
      - given: {section: BH-600x500x10x10, L_b: 12 m}
        expect: {M_n_flange: 533.84 kN*m, M_n_lateral: 849.14 kN*m, M_n: 533.84 kN*m}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
      - {given: {section: BH-900x300x8x14}, expect: {applies: false}}
      - given: {shape: BH, d: 600 mm, t_w: 12 mm, b_f_top: 300 mm, t_f_top: 14 mm, b_f_bot: 280 mm, t_f_bot: 14 mm}
        expect: {applies: false}
      - {given: {shape: C, d: 200 mm, b_f: 90 mm, t_w: 8 mm, t_f: 8 mm}, expect: {applies: false}}
