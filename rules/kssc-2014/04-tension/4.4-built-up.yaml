# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: built_up_tension
clause: "4.4"
title: {ko: 조립 인장부재, en: Built-up tension members}
quantities:
  weathering:
    name: {ko: 대기에 노출된 무도장 내후성강인지 여부, en: It is unpainted weathering steel in the open air}
    type: flag
  t_thin: {name: {ko: 얇은 판의 두께, en: Thickness of the thinner plate}, unit: mm}
  stitch_spacing: {name: {ko: 맞닿은 판의 재축방향 긴결간격, en: Spacing of fasteners between plates in contact}, unit: mm}
  stitch_spacing_max:
    name: {ko: 최대 긴결간격, en: Greatest spacing of those fasteners}
    unit: mm
    cases:
      - {when: weathering, value: 14*t_thin, at_most: 180}
      - {value: 24*t_thin, at_most: 300}
  tie_gauge: {name: {ko: 띠판을 접합하는 열 사이의 거리, en: Distance between the lines that hold a tie plate}, unit: mm}
  tie_length: {name: {ko: 띠판의 재축방향 길이, en: Length of a tie plate}, unit: mm}
  tie_thickness: {name: {ko: 띠판의 두께, en: Thickness of a tie plate}, unit: mm}
  tie_pitch: {name: {ko: 띠판의 용접 또는 연결재 간격, en: Spacing of welds or fasteners on a tie plate}, unit: mm}
requirements:
  stitching:
    name: {ko: 맞닿은 판의 긴결간격, en: Spacing of fasteners between plates in contact}
    kind: detailing
    clause: 4.4(1)
    require: stitch_spacing <= stitch_spacing_max
  component:
    name: {ko: 끼움재나 띠판 사이 개별부재의 권장 세장비, en: Recommended slenderness of one part between connectors}
    kind: advice
    clause: 4.4(2)
    require: a/r_i <= 300
  long_enough:
    name: {ko: 띠판의 길이, en: Length of a tie plate}
    kind: detailing
    clause: 4.4(3)
    require: tie_length >= 2/3*tie_gauge
  thick_enough:
    name: {ko: 띠판의 두께, en: Thickness of a tie plate}
    kind: detailing
    clause: 4.4(3)
    require: tie_thickness >= tie_gauge/50
  close_enough:
    name: {ko: 띠판의 연결재 간격, en: Spacing on a tie plate}
    kind: detailing
    clause: 4.4(3)
    require: tie_pitch <= 150*mm
check:
  results: [stitch_spacing_max]
  job: {weathering: false, t_thin: 9 mm, stitch_spacing: 200 mm, a: 1200 mm, r_i: 14.8 mm}
examples:
  - source: computed from the text
    cases:
      - given: {weathering: false, t_thin: 10 mm, stitch_spacing: 240 mm}
        expect: {stitch_spacing_max: 240 mm, stitching: pass}
      - given: {weathering: false, t_thin: 14 mm, stitch_spacing: 305 mm}
        expect: {stitch_spacing_max: 300 mm, stitching: fail}
      - given: {weathering: true, t_thin: 10 mm, stitch_spacing: 143 mm}
        expect: {stitch_spacing_max: 140 mm, stitching: fail}
      - given: {weathering: true, t_thin: 14 mm, stitch_spacing: 180 mm}
        expect: {stitch_spacing_max: 180 mm, stitching: pass}
      - {given: {a: 5.9 m, r_i: 20 mm}, expect: {component: pass}}
      - {given: {a: 6.1 m, r_i: 20 mm}, expect: {component: exceeded}}
  - source: computed from the text
    given: {tie_gauge: 300 mm}
    cases:
      - given: {tie_length: 200 mm, tie_thickness: 6 mm, tie_pitch: 150 mm}
        expect: {long_enough: pass, thick_enough: pass, close_enough: pass}
      - given: {tie_length: 196 mm, tie_thickness: 5.9 mm, tie_pitch: 153 mm}
        expect: {long_enough: fail, thick_enough: fail, close_enough: fail, verdict: fail}
