# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: panel_thickness
clause: "C12.1.1.2.2"
title: {ko: 패널존의 두께, en: Thickness of the panel zone}
quantities:
  plug_welded:
    name: {ko: 보강판을 웨브에 플러그용접하는지 여부, en: Plug welds join the doublers to the web}
    type: flag
    default: false
  d_z:
    name: {ko: 패널존의 높이, en: Depth of the panel zone}
    unit: mm
    greatest: [frame_joint.first.d_z, {when: frame_joint.two_sided, value: frame_joint.second.d_z}]
  w_z: {name: {ko: 패널존의 폭, en: Width of the panel zone}, unit: mm, value: d - t_f_top - t_f_bot}
  t_min:
    name: {ko: 패널존 판의 한계 두께, en: Limiting thickness of a panel plate}
    unit: mm
    eq: C12.1.1.2.2-1
    value: (d_z + w_z)/90
  t_thinnest:
    name: {ko: 웨브와 보강판 가운데 얇은 두께, en: Thinner of the web and a doubler}
    unit: mm
    least: [t_w, {when: smf_panel_zone.doublers > 0, value: smf_panel_zone.t_doubler}]
requirements:
  thickness:
    name: {ko: 패널존의 두께, en: Thickness of the panel zone}
    kind: detailing
    cases:
      - {when: plug_welded, require: smf_panel_zone.t_panel > t_min}
      - {require: t_thinnest > t_min}
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, two_sided: false, beam: BH-600x200x11x17}
    cases:
      - {expect: {d_z: 566 mm, w_z: 358 mm, t_min: 10.2667 mm, thickness: pass}}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, doublers: 1, t_doubler: 10 mm}
        expect: {d_z: 566 mm, thickness: fail}
      - {given: {doublers: 1, t_doubler: 10 mm, plug_welded: true}, expect: {thickness: pass}}
      - {given: {section: BH-404x400x10x35}, expect: {t_min: 10 mm, thickness: fail}}
  - source: computed from the text
    given: {beam: BH-600x200x11x17}
    cases:
      - {given: {two_sided: true, beam_2: BH-700x180x13x24}, expect: {d_z: 652 mm}}
