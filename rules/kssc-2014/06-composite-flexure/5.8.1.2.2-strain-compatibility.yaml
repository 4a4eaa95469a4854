# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: strain_compatibility
clause: "5.8.1.2.2"
title: {ko: 변형률적합법, en: Strain compatibility}
quantities:
  steel_part: composite_section.steel_part
  concrete_part: composite_section.concrete_part
  bars: composite_section.bars
  F_s: figures.F_s
  alpha_1:
    name: {ko: f_ck에 대한 등가 응력블록 응력의 비, en: Stress of the equivalent block over f_ck}
    help: {ko: 콘크리트구조기준(KDS 14 20 20)의 0.85η이다., en: It is 0.85 eta of the concrete code (KDS 14 20 20).}
    max: 1
    typical: [0.7, 0.85]
  beta_1:
    name: {ko: 중립축 깊이에 대한 등가 응력블록 깊이의 비, en: Depth of the equivalent block over that of the neutral axis}
    help: {ko: 콘크리트구조기준(KDS 14 20 20)에 따른다., en: It comes from the concrete code (KDS 14 20 20).}
    max: 1
    typical: [0.65, 0.85]
  epsilon_cu: {name: {ko: 콘크리트의 최대 압축변형률, en: Greatest strain of the concrete}, value: 0.003}
  c:
    name: {ko: 콘크리트 압축연단에서 중립축까지의 깊이, en: Depth of the neutral axis in the concrete}
    unit: mm
    root: P_sum == composite_section.P
    between: [concrete_part.top/1000, 100*concrete_part.top]
  y_n:
    name: {ko: 도심에서 중립축까지의 높이, en: Neutral axis above the centroid}
    unit: mm
    signed: true
    value: concrete_part.top - c
  y_block:
    name: {ko: 도심에서 응력블록 하단까지의 높이, en: Foot of the stress block above the centroid}
    unit: mm
    signed: true
    value: concrete_part.top - beta_1*c
  e_s:
    name: {ko: 중립축에서 강재가 항복하는 곳까지의 거리, en: Neutral axis to where the steel yields}
    unit: mm
    value: c*F_y/(E*epsilon_cu)
  e_r:
    name: {ko: 중립축에서 철근이 항복하는 곳까지의 거리, en: Neutral axis to where the bars yield}
    unit: mm
    value: c*F_yr/(E_sr*epsilon_cu)
  in_steel:
    name: {ko: 강재의 합력, en: Resultant of the steel}
    type: resultant
    value: 'stressed(steel_part, y_n - e_s, -F_s, y_n + e_s, F_s)'
  in_concrete:
    name: {ko: 콘크리트의 합력, en: Resultant of the concrete}
    type: resultant
    value: 'stressed(concrete_part, y_block, 0*MPa, y_block, alpha_1*f_ck)'
  in_bars:
    name: {ko: 철근의 합력, en: Resultant of the bars}
    type: resultant
    value: 'stressed(bars, y_n - e_r, -F_yr, y_n + e_r, F_yr)'
  P_sum:
    name: {ko: 응력의 합력, en: Sum of the stresses}
    unit: N
    signed: true
    cases:
      - {when: is_H, value: in_steel.P + in_concrete.P + in_bars.P}
      - value: in_steel.P + in_concrete.P
  M_n:
    reading:
      ko: 응력-변형률 관계는 강재와 철근을 완전탄소성으로, 콘크리트를 등가 응력블록으로 하였다.
      en: Steel and bars are taken as elastic and perfectly plastic, and concrete as an equivalent block.
    cases:
      - {when: is_H, value: in_steel.M + in_concrete.M + in_bars.M}
      - value: in_steel.M + in_concrete.M
examples:
  - source: computed from the text, by strips, with elastic-plastic steel and a rectangular block
    given: {section: H-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, encased_section.b: 500 mm, encased_section.h: 600 mm,
            encased_section.bar: D25, encased_section.bars_per_face: 3, encased_section.bar_inset: 60 mm, F_yr: 400 MPa,
            alpha_1: 0.85, beta_1: 0.8}
    cases:
      - {expect: {c: 199.751 mm, M_n: 995.896 kN*m}}
      - {given: {composite_section.P: 9500 kN}, expect: {c: 623.935 mm, M_n: 494.401 kN*m}}
      - {given: {composite_section.P: -2000 kN}, expect: {c: 136.587 mm, M_n: 718.004 kN*m}}
  - source: computed from the text, by strips
    given: {section: B-400x300x12, F_y: 315 MPa, f_ck: 27 MPa, alpha_1: 0.85, beta_1: 0.8}
    cases:
      - {expect: {c: 138.677 mm, M_n: 703.251 kN*m}}
