# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_welds
clause: "12.2.2.3"
title: {ko: 지진력 저항시스템의 용접, en: Welds of the seismic system}
quantities:
  demand_critical:
    name: {ko: 임계용접부의 유무, en: There are demand-critical welds}
    help:
      ko: 모멘트골조의 보와 기둥, 링크와 기둥, 기둥이음과 주각부의 완전용입용접 등이다(12.2.2.3.2).
      en: Such are the complete-penetration welds of beams or links to columns, and of column splices and bases.
    type: flag
    default: true
  CVN_weld:
    name: {ko: -30°C에서 용입재의 샤르피 흡수에너지(J = N·m), en: Charpy energy of the filler at -30 °C (J = N·m)}
    unit: N*m
    typical: [20, 100]
requirements:
  procedure:
    name: {ko: 용접은 인증지침과 인증된 용접절차서를 따른다, en: Welding follows the certification guide and a qualified procedure}
    kind: manual
  tough:
    name: {ko: 모든 용접은 지진에 충분한 인성을 갖는다, en: Every weld is tough enough for the earthquake}
    kind: manual
    clause: "12.2.2.3.1"
  critical:
    name: {ko: 임계용접부 용입재의 -30°C 인성, en: Toughness at -30 °C of the filler in demand-critical welds}
    kind: detailing
    clause: "12.2.2.3.2"
    when: demand_critical
    require: CVN_weld >= 28*kN*mm
examples:
  - source: read from the text
    given: {demand_critical: true}
    cases:
      - {given: {CVN_weld: 28 N*m}, expect: {critical: pass}}
      - {given: {CVN_weld: 27.5 N*m}, expect: {critical: fail}}
      - {given: {demand_critical: false}, expect: {critical: not-applicable}}
  - source: read from the text
    cases:
      - {given: {CVN_weld: 20 N*m}, expect: {critical: fail}}
