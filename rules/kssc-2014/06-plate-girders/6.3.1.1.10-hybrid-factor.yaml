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
      - {when: not top_side, value: girder_properties.A_bot, overrides: true}
      - {when: with_bars, value: girder_properties.A_top + girder.A_rs, jump: 100%}
      - {value: girder_properties.A_top, jump: 100%}
  f_flange:
    name: {ko: 최초 항복 시 D_n 쪽 플랜지의 응력, en: Stress in that flange at first yield}
    unit: MPa
    signed: true
    cases:
      - when: top_side
        value: >-
          girder.F_y_top - (girder_yield_moment.M_1 + girder_yield_moment.M_2 + girder_yield_moment.M_AD_top - M_y)
          *(girder.d - y_n)/girder_yield_moment.I_ST
      - value: girder.F_y_bot - (girder_yield_moment.M_y_bot - M_y)*y_n/girder_yield_moment.I_ST
        jump: 100%
  f_n:
    name: {ko: D_n 쪽의 기준 응력, en: Reference stress on that side}
    unit: MPa
    signed: true
    cases:
      - {when: not (top_side and with_bars), value: f_flange, overrides: true}
      - when: girder_yield_moment.M_y_top <= girder_yield_moment.M_y_bot
        value: max(girder.F_y_top, F_yr)
        jump: 100%
        reading: {ko: 플랜지와 철근의 항복강도 중 큰 값을 쓴다., en: The greater yield strength of flange and bars is taken.}
      - value: max(f_flange, (M_y - girder_yield_moment.M_1)/girder_yield_moment.S_bars)
        jump: 100%
  rho: {name: {ko: 웨브의 강도비, en: Strength ratio of the web}, value: 'F_yw/max(f_n, F_yw)'}
  beta: {name: {ko: 웨브와 플랜지의 면적비, en: Ratio of web to flange area}, eq: 6.3.1.1.10-2, value: 2*D_n*girder.t_w/A_fn}
  R_h:
    name: {ko: 하이브리드 단면의 플랜지 응력감소계수, en: Hybrid factor}
    max: 1
    cases:
      - {when: 'F_yw >= max(girder.F_y_top, girder.F_y_bot)', value: 1.0}
      - {eq: 6.3.1.1.10-1, value: (12 + beta*(3*rho - rho**3))/(12 + 2*beta)}
examples:
  - source: computed from the text, with the axis as the reading has it
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.F_y_top: 450 MPa, girder.F_yw: 315 MPa, girder.F_y_bot: 450 MPa, girder_moments.M_D1: 2500 kN*m,
      girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
    cases:
      - {expect: {D_n: 1382.03 mm, A_fn: 15000 mm^2, f_n: 450 MPa, rho: 0.7, beta: 2.57978, R_h: 0.963467}}
      - {given: {girder.F_yw: 450 MPa}, expect: {R_h: 1}}
      - {given: {girder.F_y_top: 315 MPa}, expect: {R_h: 0.963467}}
      - {given: {girder.F_y_top: 235 MPa, girder_moments.M_D1: 4300 kN*m}, expect: {f_n: 311.437 MPa, R_h: 1}}
      - {given: {girder.composite: false}, expect: {D_n: 910.134 mm, A_fn: 8800 mm^2, f_n: 450 MPa, R_h: 0.960448}}
      - given: {girder.composite: false, girder.F_y_top: 690 MPa, girder.F_yw: 450 MPa, girder.F_y_bot: 380 MPa}
        expect: {f_n: 492.051 MPa, R_h: 0.996535}
      - given: {girder.composite: false, girder.b_f_top: 500 mm, girder.t_f_top: 30 mm, girder.F_y_top: 380 MPa}
        expect: {top_side: true, f_n: 380 MPa, R_h: 0.991752}
      - given: {girder.composite: false, girder.b_f_top: 500 mm, girder.t_f_top: 30 mm, girder.F_y_bot: 380 MPa}
        expect: {top_side: false, f_n: 380 MPa, R_h: 0.991752}
      - given: {girder.composite: false, girder.b_f_top: 500 mm, girder.t_f_top: 30 mm}
        expect: {f_n: 450 MPa, R_h: 0.975786}
  - source: computed from the text; negative bending, with the greater yield strength of flange and bars
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 700 mm,
      girder.t_f_bot: 40 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.F_y_top: 450 MPa, girder.F_yw: 315 MPa, girder.F_y_bot: 450 MPa, girder_moments.M_D1: -2500 kN*m,
      girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m, girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm,
      girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, F_yr: 400 MPa}
    cases:
      - {expect: {D_n: 923.436 mm, A_fn: 16300 mm^2, f_n: 450 MPa, R_h: 0.974595}}
      - {given: {girder.F_y_top: 355 MPa}, expect: {f_n: 400 MPa, R_h: 0.98684}}
      - {given: {girder.F_y_bot: 235 MPa, girder.F_yw: 300 MPa}, expect: {f_n: 343.2 MPa, R_h: 0.995239}}
      - given: {girder.F_y_bot: 235 MPa, girder.F_yw: 300 MPa, girder_moments.M_D1: 0 kN*m}
        expect: {f_n: 385.489 MPa, R_h: 0.985715}
      - given: {girder.b_f_bot: 500 mm, girder.t_f_bot: 22 mm}
        expect: {D_n: 916.817 mm, A_fn: 11000 mm^2, f_n: 450 MPa, R_h: 0.965976}
