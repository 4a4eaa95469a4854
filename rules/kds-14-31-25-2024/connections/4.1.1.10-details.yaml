# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: joint_details
renumber: {9.1.1.10: 4.1.1.10, table 9.1.1.10-1: 4.1-1, table 9.1.1.10-2: 4.1-2, 9.1.1.10(4): 4.1.1.10(4),
  9.1.1.10(5): 4.1.1.10(5)}
quantities:
  t_thinner:
    name: {ko: 맞닿은 판 가운데 얇은 쪽의 두께, en: Thinner of the plies in contact}
    unit: mm
    default: t_ply
  bare_weathering:
    name: {ko: 도장하지 않고 대기에 노출한 내후성강재인지 여부, en: It is weathering steel left unpainted in the open}
    type: flag
    default:
      - when: given(grade)
        value: >-
          steel in ["SMA275", "SMA355", "SMA460"] or grade in ["HSB380W", "HSB460W", "HSB690W", "SPA-H", "SPA-C"]
      - false
  greatest_pitch:
    name: {ko: 길이방향 볼트의 최대간격, en: Greatest spacing of bolts along the force}
    clause: 4.1.1.10(7)
    unit: mm
    cases:
      - {when: not bare_weathering, value: 24*t_thinner, at_most: 300}
      - {when: bare_weathering, value: 14*t_thinner, at_most: 180}
    reading:
      ko: 두 한계를 모두 지키고, 한 열에 볼트가 둘 이상이면 판이 연속으로 맞닿은 것으로 보았다.
      en: Both limits hold, and the plies count as in continuous contact wherever a line has two bolts or more.
requirements:
  close_pitch:
    name: {ko: 길이방향 볼트의 최대간격, en: Greatest spacing of bolts along the force}
    kind: detailing
    clause: 4.1.1.10(7)
    when: structure == "building" and (not given(rows) or rows > 1)
    require: pitch <= greatest_pitch
examples:
  - source: computed from the text
    given: {rows: 3}
    cases:
      - {given: {t_thinner: 10 mm, pitch: 240 mm}, expect: {greatest_pitch: 240 mm, close_pitch: pass}}
      - {given: {t_thinner: 13 mm, pitch: 305 mm}, expect: {greatest_pitch: 300 mm, close_pitch: fail}}
      - {given: {t_thinner: 10 mm, grade: SMA355AW}, expect: {greatest_pitch: 140 mm}}
      - {given: {t_thinner: 10 mm, grade: SM355}, expect: {greatest_pitch: 240 mm}}
      - {given: {t_thinner: 10 mm, pitch: 305 mm, rows: 1}, expect: {close_pitch: not-applicable}}
      - {given: {t_thinner: 10 mm, bare_weathering: true}, expect: {greatest_pitch: 140 mm}}
      - {given: {t_thinner: 13 mm, bare_weathering: true}, expect: {greatest_pitch: 180 mm}}
      - {given: {t_ply: 9 mm, pitch: 220 mm, rows: 2}, expect: {greatest_pitch: 216 mm, close_pitch: fail}}
      - {given: {t_thinner: 13 mm, pitch: 305 mm, structure: bridge}, expect: {close_pitch: not-applicable}}
