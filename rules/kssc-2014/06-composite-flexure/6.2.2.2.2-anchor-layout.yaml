# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: anchor_layout
clause: "6.2.2.2.2(5)④"
title: {ko: 합성보 전단연결재의 배치, en: Layout of the anchors in a composite beam}
quantities:
  stud_spacing: stud_details.stud_spacing
  side_cover: {name: {ko: 전단연결재의 측면 피복, en: Cover at the side of an anchor}, unit: mm}
  anchor_edge: {name: {ko: 전단연결재에서 전단력 방향 가장자리까지의 거리, en: Anchor to the slab's edge along the shear}, unit: mm}
requirements:
  cover:
    name: {ko: 전단연결재의 측면 피복, en: Cover at the side of the anchors}
    kind: detailing
    when: slab.deck == "none"
    require: side_cover >= 25*mm
  edge:
    name: {ko: 전단연결재의 연단거리, en: Distance from an anchor to the slab's edge}
    kind: detailing
    cases:
      - {when: aggregate == "normal", require: anchor_edge >= 200*mm}
      - {when: aggregate == "lightweight", require: anchor_edge >= 250*mm}
  greatest_spacing:
    name: {ko: 전단연결재의 최대 간격, en: Greatest spacing of the anchors}
    kind: detailing
    require: stud_spacing <= min(8*slab.t_slab, 900*mm)
  distribution:
    name:
      ko: 전단연결재는 등간격이며, 집중하중 위치의 모멘트에도 개수가 충분하다
      en: The anchors are evenly spaced, and enough for the moment at each point load
    kind: manual
examples:
  - source: computed from the text
    given: {slab.deck: none, slab.t_c: 100 mm}
    cases:
      - given: {side_cover: 25 mm, anchor_edge: 200 mm, stud_spacing: 800 mm}
        expect: {cover: pass, edge: pass, greatest_spacing: pass, distribution: manual}
      - given: {side_cover: 24.5 mm, anchor_edge: 198 mm, stud_spacing: 810 mm}
        expect: {cover: fail, edge: fail, greatest_spacing: fail}
      - given: {aggregate: lightweight, anchor_edge: 250 mm, slab.t_c: 150 mm, stud_spacing: 900 mm}
        expect: {edge: pass, greatest_spacing: pass}
      - given: {aggregate: lightweight, anchor_edge: 248 mm, slab.t_c: 150 mm, stud_spacing: 910 mm}
        expect: {edge: fail, greatest_spacing: fail}
