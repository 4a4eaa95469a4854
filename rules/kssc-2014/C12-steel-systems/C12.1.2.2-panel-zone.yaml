# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: plain_panel_zone
clause: "C12.1.2.2"
covers: ["C12.1.3.2"]
title: {ko: 중간 및 보통 모멘트골조의 패널존, en: Panel zone of intermediate and ordinary moment frames}
apply:
  panel: {clause: panel_zone, with: {V_u: V_u_panel, d_b: smf_panel_zone.d_beam}}
quantities:
  V_u_panel: {name: {ko: 패널존의 소요전단강도, en: Required shear strength of the panel zone}, unit: N, demand: true}
includes: [panel]
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, grade: SN490B, P_u: 2000 kN}
    cases:
      - {given: {V_u_panel: 1400 kN}, expect: {panel_zone.strength: 0.931917}}
