# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_seismic_materials
clause: "12.1.4.4.1"
title: {ko: 합성 지진하중 저항시스템의 재료, en: Materials of composite seismic systems}
quantities:
  ductile_system:
    name: {ko: 강구조의 내진 재료규정을 따르는 합성 시스템인지 여부, en: The system follows the seismic rules for steel}
    help:
      ko: 12.3.3, 12.3.4, 12.3.7, 12.3.9, 12.3.11, 12.3.12의 시스템이다.
      en: These are the systems of 12.3.3, 12.3.4, 12.3.7, 12.3.9, 12.3.11 and 12.3.12.
    type: flag
    default: true
includes: [steels, {use: seismic_steel, when: ductile_system}]
requirements:
  connections:
    name: {ko: 강재의 연결부는 12.2.2를 만족한다, en: The steel connections meet 12.2.2}
    kind: manual
    when: ductile_system
  concrete:
    name:
      ko: 콘크리트와 철근은 콘크리트구조기준을, 보통 내진시스템에서는 5.8.1.2도 만족한다
      en: Concrete and bars meet the concrete code, and in an ordinary system 5.8.1.2 too
    kind: manual
    clause: "12.1.4.4.2"
examples:
  - source: read from the text
    given: {grade: SN490B}
    cases:
      - {expect: {connections: manual, concrete: manual}}
      - {given: {ductile_system: false}, expect: {connections: not-applicable, concrete: manual}}
