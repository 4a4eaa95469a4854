# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: plastic_stresses
clause: "5.8.1.2.1"
title: {ko: 소성응력분포법, en: Plastic stress distribution}
quantities:
  steel_part: composite_section.steel_part
  concrete_part: composite_section.concrete_part
  bars: composite_section.bars
  F_s: figures.F_s
  alpha:
    name: {ko: f_ck에 대한 콘크리트 소성압축응력의 비, en: Plastic stress of the concrete over f_ck}
    cases:
      - {when: shape != "P", value: 0.85}
      - {when: shape == "P" and composite_section.P > 0, value: filled_strength.C_2, jump: 100%}
      - {when: shape == "P" and composite_section.P <= 0, value: 0.95}
  in_steel:
    name: {ko: 강재의 합력, en: Resultant of the steel}
    type: resultant
    value: 'stressed(steel_part, y_n, -F_s, y_n, F_s)'
  in_concrete:
    name: {ko: 콘크리트의 합력, en: Resultant of the concrete}
    type: resultant
    value: 'stressed(concrete_part, y_n, 0*MPa, y_n, alpha*f_ck)'
  in_bars:
    name: {ko: 철근의 합력, en: Resultant of the bars}
    type: resultant
    value: 'stressed(bars, y_n, -F_yr, y_n, F_yr)'
  P_sum:
    name: {ko: 응력의 합력, en: Sum of the stresses}
    unit: N
    signed: true
    cases:
      - {when: is_H, value: in_steel.P + in_concrete.P + in_bars.P}
      - value: in_steel.P + in_concrete.P
  y_n:
    name: {ko: 도심에서 소성중립축까지의 높이, en: Plastic neutral axis above the centroid}
    unit: mm
    signed: true
    root: P_sum == composite_section.P
    between: [-composite_section.top, composite_section.top]
  M_p:
    cases:
      - {when: is_H, value: in_steel.M + in_concrete.M + in_bars.M}
      - value: in_steel.M + in_concrete.M
        reading:
          ko: 충전형 단면의 철근은 배치를 알 수 없어 휨강도에 산입하지 않았다.
          en: Any bars in a filled section are left out of its flexural strength, since their layout is not known.
examples:
  - source: computed from the text, by strips
    given: {section: H-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, encased_section.b: 500 mm, encased_section.h: 600 mm,
            encased_section.bar: D25, encased_section.bars_per_face: 3, encased_section.bar_inset: 60 mm, F_yr: 400 MPa}
    cases:
      - {expect: {alpha: 0.85, y_n: 137.127 mm, M_p: 1028.54 kN*m}}
      - {given: {composite_section.P: 6000 kN}, expect: {y_n: -131.565 mm, M_p: 1098.62 kN*m}}
      - {given: {composite_section.P: -2000 kN}, expect: {y_n: 147.458 mm, M_p: 743.959 kN*m}}
  - source: computed from the text, by strips
    given: {section: B-400x300x12, F_y: 315 MPa, f_ck: 27 MPa}
    cases:
      - {expect: {alpha: 0.85, y_n: 58.813 mm, M_p: 716.761 kN*m}}
      - {given: {composite_section.P: 3000 kN}, expect: {alpha: 0.85, y_n: -87.999 mm, M_p: 672.983 kN*m}}
      - {given: {section: P-400x9}, expect: {alpha: 0.95, y_n: 72.548 mm, M_p: 471.076 kN*m}}
      - given: {section: P-400x9, composite_section.P: 3000 kN}
        expect: {alpha: 1.18785, y_n: -50.405 mm, M_p: 525.932 kN*m}
