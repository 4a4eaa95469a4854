# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: embedded_anchor_details
clause: "5.8.2.5.6"
title: {ko: 전단연결재의 상세, en: Details of anchors}
quantities:
  anchor: embedded_anchors.anchor
  anchor_cover: {name: {ko: 전단연결재 측면의 순피복두께, en: Clear cover at the side of the anchor}, unit: mm}
  anchor_spacing: {name: {ko: 전단연결재의 가장 좁은 중심간격, en: Closest spacing of the anchors}, unit: mm}
  anchor_spacing_max:
    name: {ko: 전단연결재의 가장 넓은 중심간격, en: Widest spacing of the anchors}
    unit: mm
    default: anchor_spacing
  s_min: {name: {ko: 스터드의 최소간격, en: Least spacing of studs}, unit: mm, value: 4*stud_diameter}
  s_max:
    name: {ko: 전단연결재의 최대간격, en: Greatest spacing of anchors}
    unit: mm
    cases:
      - {when: anchor == "stud", value: 32*stud_diameter}
      - {when: anchor == "channel", value: 600}
requirements:
  cover: {name: {ko: 전단연결재의 측면 피복, en: Side cover of the anchors}, kind: detailing, require: anchor_cover >= 25*mm}
  closest:
    name: {ko: 스터드의 최소간격, en: Least spacing of studs}
    kind: detailing
    when: anchor == "stud"
    require: anchor_spacing >= s_min
  widest:
    name: {ko: 전단연결재의 최대간격, en: Greatest spacing of anchors}
    kind: detailing
    require: anchor_spacing_max <= s_max
  order:
    name: {ko: 가장 넓은 간격은 가장 좁은 간격 이상이다, en: The widest spacing cannot be less than the closest}
    kind: input
    require: anchor_spacing_max >= anchor_spacing
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 19 mm}
    cases:
      - given: {anchor_cover: 25 mm, anchor_spacing: 76 mm, anchor_spacing_max: 608 mm}
        expect: {cover: pass, closest: pass, widest: pass, order: pass}
      - given: {anchor_cover: 24.5 mm, anchor_spacing: 75 mm, anchor_spacing_max: 610 mm}
        expect: {cover: fail, closest: fail, widest: fail}
      - {given: {anchor: channel, anchor_spacing: 600 mm}, expect: {closest: not-applicable, widest: pass}}
      - {given: {anchor: channel, anchor_spacing: 610 mm}, expect: {widest: fail}}
      - {given: {anchor_spacing: 200 mm, anchor_spacing_max: 150 mm}, expect: {order: refuse}}
