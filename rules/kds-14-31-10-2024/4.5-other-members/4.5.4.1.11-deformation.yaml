# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: corrugated_deformation
renumber: {8.4.1.12: 4.5.4.1.11}
quantities:
  rise:
    help: {ko: 아치형에서는 그림 4.5-9의 R이다., en: For an arch it is R of Figure 4.5-9.}
  span:
    name: {ko: 구조물의 지간, en: Span of the structure}
    unit: m
    cases:
      - {when: corrugated_factors.form == "box", value: corrugated_box_shape.D_s}
      - {value: corrugated_arch_shape.D_h}
  limit:
    cases:
      - {when: corrugated_factors.form == "box", value: 0.01*span, overrides: true} # was of the rise
      - {when: corrugated_plate.corrugation == "deep", value: 0.02*rise}
      - {value: 0.05*rise}
requirements:
  from_design:
    name: {ko: 변위는 설계 형상에서 잰 값이다, en: The deformation is measured from the design shape}
    clause: 4.5.4.1.11(2)
    kind: manual
    when: span >= 6000*mm
    reading:
      ko: 지간 6.0 m는 두 경우에 모두 들어 있어 더 엄한 쪽으로 보았다.
      en: A span of just 6.0 m falls under both cases; the stricter is taken.
  from_either:
    name:
      ko: 변위는 설계 형상이나 조립을 마친 형상에서 잰 값이다
      en: The deformation is measured from the design shape or the shape as assembled
    clause: 4.5.4.1.11(2)
    kind: manual
    when: span < 6000*mm
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {rise: 3 m}
    cases:
      - given: {corrugated_plate.corrugation: standard, D_h: 6 m}
        expect: {limit: 150 mm, from_design: manual, from_either: not-applicable}
      - given: {corrugated_plate.corrugation: deep, D_h: 5.9 m}
        expect: {limit: 60 mm, from_design: not-applicable, from_either: manual}
      - {given: {corrugated_factors.form: box, D_s: 7 m, deformation: 71 mm}, expect: {limit: 70 mm, deforms: fail}}
