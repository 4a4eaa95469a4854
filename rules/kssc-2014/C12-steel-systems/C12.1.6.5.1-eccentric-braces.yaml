# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: eccentric_brace
clause: C12.1.6.5.1
covers: [C12.1.6.5.3]
title: {ko: 편심 가새골조의 가새와 그 접합부, en: Braces of an eccentrically braced frame and their connections}
apply:
  plates: {clause: compactness, with: {P_u: member.P_uc}}
quantities:
  M_ux_reverse: member.M_ux_reverse
  V_link_brace:
    name: {ko: 가새를 설계하는 링크의 전단력, en: Link shear for which the brace is designed}
    unit: N
    value: 1.25*link_strength.V_expected
includes: [member, seismic_scope, seismic_steel, seismic_connections, plates, brace_connection_compression]
requirements:
  combination:
    name:
      ko: 가새의 부재력은 링크의 전단력 V_link_brace에 의한 힘을 E로 하여 구한다
      en: The forces in the brace take, as E, those from the link shear V_link_brace
    kind: manual
  connection_forces:
    name: {ko: 양단 접합부는 가새의 소요강도 이상으로 설계한다, en: Both connections are designed for all the forces in the brace}
    kind: manual
    clause: C12.1.6.5.3
  clear_of_link:
    name: {ko: 가새접합부는 링크 안으로 들어가지 않는다, en: No part of the brace connection reaches into the link}
    kind: manual
    clause: C12.1.6.5.3
  rigid:
    name: {ko: 링크의 단부모멘트를 분담하는 가새는 완전강접한다, en: A brace that shares the link's end moment is rigidly connected}
    kind: manual
    clause: C12.1.6.5.3
    when: member.bends
check:
  results: [brace_connection_compression.R_uc, member]
  job: {section: H-300x300x10x15, grade: SN400, L: 5 m, P_uc: 1400 kN, M_ux: 60 kN*m}
examples:
  - source: computed from the text
    given: {section: BH-300x300x14x18, grade: SN490B, L: 3 m, P_uc: 2500 kN, M_ux: 100 kN*m}
    cases:
      - {expect: {verdict: pass, ratio: 0.829001, R_uc: 5115.91 kN, rigid: manual}}
      - {given: {M_ux: 220 kN*m}, expect: {verdict: fail, ratio: 1.03541}}
      - {given: {section: BH-300x300x14x15, P_uc: 1000 kN}, expect: {verdict: fail}}
      - {given: {link_strength.V_expected: 1000 kN}, expect: {V_link_brace: 1250 kN}}
