# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: hybrid_factor
clause: 6.3.1.1.10(1)
title: {ko: 하이브리드 단면의 플랜지 응력감소계수, en: Hybrid factor}
quantities:
  F_yw: girder.F_yw
  M_y: girder_yield_moment.M_y
  y_n:
    name: {ko: 탄성중립축의 높이, en: Height of the elastic neutral axis}
    unit: mm
    value: girder_yield_moment.y_ST
    reading:
      ko: 합성단면의 탄성중립축은 정모멘트에서 단기 합성단면, 부모멘트에서 강재와 철근 단면의 것으로 본다.
      en: The axis of a composite section is the short-term one in positive bending, and the cracked one in negative.
  D_top:
    name: {ko: 중립축에서 상부플랜지 안쪽 면까지, en: Axis to the top flange}
    unit: mm
    signed: true
    value: girder.d - girder.t_f_top - y_n
  D_bot:
    name: {ko: 중립축에서 하부플랜지 안쪽 면까지, en: Axis to the bottom flange}
    unit: mm
    signed: true
    value: y_n - girder.t_f_bot
  D_n: {name: {ko: 중립축에서 먼 플랜지 안쪽 면까지, en: Axis to the farther flange}, unit: mm, value: 'max(D_top, D_bot)'}
  top_side:
    name: {ko: D_n이 상부플랜지 쪽이다, en: D_n runs to the top flange}
    type: flag
    value: D_top > D_bot or (D_top == D_bot and girder_yield_moment.M_y_top <= girder_yield_moment.M_y_bot)
  with_bars: girder_yield_moment.with_bars
  A_fn:
    name: {ko: D_n 쪽 플랜지와 철근의 단면적, en: Area of the flange and bars on that side}
    unit: mm^2
    cases:
      - {when: not top_side, value: girder_properties.A_bot, overrides: true, jump: 100%}
      - {when: with_bars, value: girder_properties.A_top + girder.A_rs}
      - {value: girder_properties.A_top}
  f_flange:
    name: {ko: 최초 항복 시 D_n 쪽 플랜지의 응력, en: Stress in that flange at first yield}
    unit: MPa
    signed: true
    cases:
      - when: top_side
        jump: 100%
        value: >-
          girder.F_y_top - (girder_yield_moment.M_1 + girder_yield_moment.M_2 + girder_yield_moment.M_AD_top - M_y)
          *(girder.d - y_n)/girder_yield_moment.I_ST
      - value: girder.F_y_bot - (girder_yield_moment.M_y_bot - M_y)*y_n/girder_yield_moment.I_ST
  f_n:
    name: {ko: D_n 쪽의 기준 응력, en: Reference stress on that side}
    unit: MPa
    signed: true
    cases:
      - {when: not (top_side and with_bars), value: f_flange, overrides: true, jump: 100%}
      - when: girder_yield_moment.M_y_top <= girder_yield_moment.M_y_bot
        value: max(girder.F_y_top, F_yr)
        jump: 100%
        reading: {ko: 플랜지와 철근의 항복강도 중 큰 값을 쓴다., en: The greater yield strength of flange and bars is taken.}
      - value: max(f_flange, (M_y - girder_yield_moment.M_1)/girder_yield_moment.S_bars)
  rho: {name: {ko: 웨브의 강도비, en: Strength ratio of the web}, value: 'F_yw/max(f_n, F_yw)'}
  beta: {name: {ko: 웨브와 플랜지의 면적비, en: Ratio of web to flange area}, eq: 6.3.1.1.10-2, value: 2*D_n*girder.t_w/A_fn}
  R_h:
    name: {ko: 하이브리드 단면의 플랜지 응력감소계수, en: Hybrid factor}
    max: 1
    cases:
      - {when: 'F_yw >= max(girder.F_y_top, girder.F_y_bot)', value: 1.0}
      - {eq: 6.3.1.1.10-1, value: (12 + beta*(3*rho - rho**3))/(12 + 2*beta)}
