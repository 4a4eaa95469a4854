# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: panel_doublers
clause: "C12.1.1.2.3"
title: {ko: 패널존 보강판, en: Doubler plates of the panel zone}
quantities:
  doublers_apart:
    name: {ko: 보강판이 웨브와 떨어져 있는지 여부, en: The doublers stand apart from the web}
    type: flag
    default: false
  doubler_offset: {name: {ko: 기둥 중심선에서 보강판까지의 거리, en: Column centre line to a doubler}, unit: mm}
  doubler_extension:
    name: {ko: 깊은 보의 위아래로 보강판을 연장한 길이, en: Reach of a doubler beyond the deeper beam}
    unit: mm
    min: 0
  b_wide:
    name: {ko: 넓은 쪽 보플랜지의 폭, en: Wider beam flange}
    unit: mm
    greatest: [frame_joint.first.flange_width, {when: frame_joint.two_sided, value: frame_joint.second.flange_width}]
  b_narrow:
    name: {ko: 좁은 쪽 보플랜지의 폭, en: Narrower beam flange}
    unit: mm
    least: [frame_joint.first.flange_width, {when: frame_joint.two_sided, value: frame_joint.second.flange_width}]
requirements:
  may_stand_apart:
    name:
      ko: 떨어진 보강판은 한 쌍이고 플러그용접이 없으며, 웨브는 홀로 두께 조건을 만족한다
      en: Doublers that stand apart are a pair without plug welds, beside a web that is thick enough alone
    kind: detailing
    when: doublers_apart
    require: smf_panel_zone.doublers == 2 and not panel_thickness.plug_welded and t_w > panel_thickness.t_min
  position:
    name: {ko: 떨어진 보강판의 위치, en: Position of doublers that stand apart}
    kind: detailing
    when: doublers_apart
    require: (b_wide/2)/3 <= doubler_offset <= 2*(b_narrow/2)/3
  extension:
    name: {ko: 연속판이 없는 보강판의 연장, en: Reach of a doubler without continuity plates}
    kind: detailing
    when: not frame_joint.continuity_plates
    require: doubler_extension >= 150*mm
  welds:
    name:
      ko: 보강판은 기둥 이상의 항복강도를 갖고, 전체 두께가 발현되도록 기둥 플랜지에 용접하며, 연속판이 있으면 거기에도 용접한다
      en: >-
        A doubler has at least the column's yield strength, and is welded for its full thickness to the column flanges,
        and to any continuity plates
    kind: manual
  edge_welds:
    name: {ko: 보강판의 상하변을 필릿용접한다, en: The top and bottom edges of the doubler are fillet welded}
    kind: manual
    when: not frame_joint.continuity_plates and panel_thickness.t_thinnest <= panel_thickness.t_min
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, two_sided: false, beam: BH-600x200x11x17, doublers: 2, t_doubler: 12 mm,
            continuity_plates: false}
    cases:
      - given: {doubler_extension: 150 mm}
        expect: {extension: pass, position: not-applicable, edge_welds: not-applicable}
      - {given: {doubler_extension: 148 mm}, expect: {extension: fail}}
      - {given: {continuity_plates: true}, expect: {extension: not-applicable}}
      - {given: {doublers_apart: true, doubler_offset: 33 mm}, expect: {position: fail}}
      - {given: {doublers_apart: true, doubler_offset: 34 mm}, expect: {position: pass}}
      - {given: {doublers_apart: true, doubler_offset: 66 mm}, expect: {position: pass}}
      - {given: {doublers_apart: true, doubler_offset: 67 mm}, expect: {position: fail}}
      - given: {doublers_apart: true, two_sided: true, beam_2: BH-500x220x10x19}
        expect: {b_wide: 220 mm, b_narrow: 200 mm, may_stand_apart: pass}
      - {given: {doublers_apart: true, doublers: 1}, expect: {may_stand_apart: fail}}
      - {given: {doublers_apart: true, section: BH-428x407x10x35}, expect: {may_stand_apart: fail}}
      - {given: {t_doubler: 9 mm, plug_welded: true}, expect: {edge_welds: manual}}
  - source: computed from the text
    given: {beam: BH-600x200x11x17}
    cases:
      - {given: {two_sided: true, beam_2: BH-700x180x13x24}, expect: {b_wide: 200 mm, b_narrow: 180 mm}}
