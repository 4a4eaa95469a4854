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
