# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: noncompact_h
clause: "6.2.1.1.3"
title: {ko: 강축 휨을 받는 조밀 웨브와 비조밀 또는 세장 플랜지의 2축대칭 H형강, en: Doubly symmetric H with a compact web and noncompact or slender flanges}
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
        eq: 6.2.1.1.3-1
        value: M_p - (M_p - 0.7*F_y*S_x)*(lambda - lambda_pf)/(lambda_rf - lambda_pf)
      - when: flange_class == "slender"
        eq: 6.2.1.1.3-2
        value: 0.9*E*k_c*S_x/lambda**2
        jump: 56%
  M_n: {least: [M_n_flange, M_n_lateral]}
