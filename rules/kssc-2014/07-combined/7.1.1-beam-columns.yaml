# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: beam_column
clause: "7.1.1"
title: {ko: 축력과 휨을 받는 1축 및 2축대칭 단면 부재, en: Symmetric members under axial force and flexure}
quantities:
  P_u: {}
  P_r: {}
  M_ux: {min: 0, default: 0}
  M_uy: {min: 0, default: 0}
  M_rx: {}
  M_ry: {name: {ko: y축 설계휨강도, en: Design flexural strength about y}, unit: N*mm}
  flanges_balance:
    name: {ko: 압축과 휨에 7.1.1을 적용할 수 있는 단면인지 여부, en: Clause 7.1.1 covers the section in compression}
    type: flag
    value: shape not in ["T", "2L"] and (not unequal_flanges or 0.1 <= I_yc/I_y <= 0.9)
requirements:
  interaction:
    name: {ko: 축력과 휨의 조합, en: Interaction of axial force and flexure}
    cases:
      - when: ratio(P_u, P_r) >= 0.2
        eq: 7.1.1-1
        require: ratio(P_u, P_r) + 8/9*(ratio(M_ux, M_rx) + ratio(M_uy, M_ry)) <= 1.0
      - when: ratio(P_u, P_r) < 0.2
        eq: 7.1.1-2
        require: ratio(P_u, 2*P_r) + (ratio(M_ux, M_rx) + ratio(M_uy, M_ry)) <= 1.0
        jump: 50.1%
