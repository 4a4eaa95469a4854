# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_toughness
clause: "12.1.4.3"
title: {ko: 후판 단면의 인성, en: Toughness of heavy sections}
quantities:
  CVN:
    name: {ko: 0°C에서 강재의 샤르피 흡수에너지(J = N·m), en: Charpy energy of the steel at 0 °C (J = N·m)}
    unit: N*m
    typical: [20, 100]
requirements:
  toughness:
    name: {ko: 0°C에서의 샤르피 인성, en: Charpy toughness at 0 °C}
    kind: detailing
    when: t_max >= 40*mm
    require: CVN >= 27*kN*mm
examples:
  - source: read from the text
    given: {section: BH-500x400x20x40}
    cases:
      - {given: {CVN: 27 N*m}, expect: {toughness: pass}}
      - {given: {CVN: 26.5 N*m}, expect: {toughness: fail}}
      - {given: {section: BH-500x400x20x39}, expect: {toughness: not-applicable}}
