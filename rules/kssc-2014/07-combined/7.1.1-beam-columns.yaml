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
        means: {ko: 축력이 큰 구간, en: the range of large axial force}
        eq: 7.1.1-1
        require: ratio(P_u, P_r) + 8/9*(ratio(M_ux, M_rx) + ratio(M_uy, M_ry)) <= 1.0
      - when: ratio(P_u, P_r) < 0.2
        means: {ko: 축력이 작은 구간, en: the range of small axial force}
        eq: 7.1.1-2
        require: ratio(P_u, 2*P_r) + (ratio(M_ux, M_rx) + ratio(M_uy, M_ry)) <= 1.0
        jump: 50.1%
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: H-300x300x10x15, P_r: 2000 kN, M_rx: 300 kN*m, M_ry: 140 kN*m}
    cases:
      - {given: {P_u: 1000 kN, M_ux: 90 kN*m, M_uy: 28 kN*m}, expect: {interaction: 0.944444}}
      - {given: {P_u: 404 kN, M_ux: 150 kN*m, M_uy: 42 kN*m}, expect: {interaction: 0.913111}}
      - {given: {P_u: 400 kN, M_ux: 150 kN*m, M_uy: 42 kN*m}, expect: {interaction: 0.911111}}
      - {given: {P_u: 396 kN, M_ux: 150 kN*m, M_uy: 42 kN*m}, expect: {interaction: 0.899}}
      - {given: {P_u: 1000 kN, M_ux: 167 kN*m}, expect: {interaction: pass}}
      - {given: {P_u: 1000 kN, M_ux: 171 kN*m}, expect: {interaction: fail}}
      - {given: {P_u: 200 kN, M_uy: 132 kN*m}, expect: {interaction: pass}}
      - {given: {P_u: 200 kN, M_uy: 134 kN*m}, expect: {interaction: fail}}
  - source: computed from the text; I_yc/I_y from 0.1 to 0.9
    tolerance: 0.0001
    given: {shape: BH, d: 500 mm, t_w: 10 mm, t_f_top: 20 mm, t_f_bot: 20 mm, M_ux: 100 kN*m}
    cases:
      - {given: {b_f_top: 145 mm, b_f_bot: 300 mm}, expect: {flanges_balance: true}}
      - {given: {b_f_top: 143 mm, b_f_bot: 300 mm}, expect: {flanges_balance: false}}
      - {given: {b_f_top: 300 mm, b_f_bot: 145 mm}, expect: {flanges_balance: true}}
      - {given: {b_f_top: 300 mm, b_f_bot: 143 mm}, expect: {flanges_balance: false}}
  - source: a tee or a double angle has I_yc/I_y outside 0.1 to 0.9
    tolerance: 0.0001
    cases:
      - {given: {section: CT-200x200x8x13}, expect: {flanges_balance: false}}
      - {given: {section: 2L-75x75x6}, expect: {flanges_balance: false}}
      - {given: {section: H-300x300x10x15}, expect: {flanges_balance: true}}
  - source: a moment that is left out is zero
    tolerance: 0.0001
    cases:
      - {given: {P_u: 0 kN}, expect: {M_ux: 0 kN*m, M_uy: 0 kN*m}}
