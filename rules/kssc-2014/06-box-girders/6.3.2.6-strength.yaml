# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_girder_flexure
clause: 6.3.2.6.2
title: {ko: 박스단면의 휨강도 규정의 선택, en: Which provisions give the flexural strength of a box}
apply:
  holes:
    clause: girder_net_section
    with:
      girder.b_f_top: girder_box.b_top
      girder_stresses.f_top: box_section.f_top
      girder_stresses.f_bot: box_section.f_bot
quantities:
  compact_web:
    name: {ko: 웨브가 조밀하다, en: The webs are compact}
    type: flag
    eq: 6.3.2.6.2-1
    value: girder.D/girder.t_w <= 150 and 2*box_section.D_cp/girder.t_w <= 3.76*sqrt(E/box_section.F_yc)
  compact:
    name: {ko: 조밀단면이다, en: The section is compact}
    type: flag
    value: >-
      not girder_box.torsion_matters and girder_stresses.acting == "composite"
      and max(girder.F_y_top, girder.F_yw, girder.F_y_bot) <= 455*MPa and compact_web
includes:
  - holes
  - {use: box_positive_flexure, when: box_section.stage == "strength"}
  - {use: box_negative_flexure, when: box_section.stage == "strength"}
requirements:
  combination:
    name: {ko: 단면력은 강도한계상태 하중조합으로 구한다, en: The forces are those of the strength combinations}
    kind: manual
    clause: 6.3.2.6.1
    when: box_section.stage == "strength"
  no_redistribution:
    name: {ko: 내측 지점의 부모멘트를 재분배하지 않는다, en: Moments at interior supports are not redistributed}
    kind: manual
    when: box_section.stage == "strength" and girder.spans == "continuous"
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.torsion_matters: false, girder_stresses.acting: composite, girder.D: 2400 mm, girder.t_w: 16 mm,
            girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 455 MPa,
            girder_stresses.top_compressed: true, box_section.D_cp: 720 mm, girder.spans: continuous}
    cases:
      - {expect: {compact: true, combination: manual, no_redistribution: manual}}
      - {given: {box_section.D_cp: 725 mm}, expect: {compact: false}}
      - {given: {girder.D: 2420 mm}, expect: {compact: false}}
      - {given: {girder.F_yw: 460 MPa}, expect: {compact: false}}
      - given: {girder_box.torsion_matters: true, girder.spans: simple}
        expect: {compact: false, no_redistribution: not-applicable}
      - {given: {girder_stresses.acting: cracked}, expect: {compact: false}}
      - given: {box_section.stage: construction}
        expect: {combination: not-applicable, no_redistribution: not-applicable}
