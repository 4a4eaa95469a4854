# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_factors
clause: "6.3"
title: {ko: 교량용 거더의 강도저항계수, en: Resistance factors for bridge girders}
quantities:
  phi_f:
    name: {ko: 휨에 대한 강도저항계수, en: Resistance factor for flexure}
    value: 1.0
    max: 1
    reading:
      ko: 6.3에는 강도저항계수의 값이 없어 KDS 24 14 31 4.1.4.2의 값을 쓴다.
      en: 6.3 gives its resistance factors no values; they are taken from KDS 24 14 31, 4.1.4.2.
  phi_v:
    name: {ko: 전단에 대한 강도저항계수, en: Resistance factor for shear}
    value: 1.0
    max: 1
    reading: {ko: KDS 24 14 31 4.1.4.2의 값이다., en: "From KDS 24 14 31, 4.1.4.2."}
  phi_c:
    name: {ko: 압축에 대한 강도저항계수, en: Resistance factor for compression}
    value: 0.9
    max: 1
    reading: {ko: KDS 24 14 31 4.1.4.2의 값이다., en: "From KDS 24 14 31, 4.1.4.2."}
  phi_sc:
    name: {ko: 전단연결재의 강도저항계수, en: Resistance factor for shear connectors}
    value: 0.85
    reading: {ko: KDS 24 14 31 4.1.4.2의 값이다., en: "From KDS 24 14 31, 4.1.4.2."}
    max: 1
  phi_b:
    name: {ko: 지압에 대한 강도저항계수, en: Resistance factor for bearing}
    value: 1.0
    max: 1
    reading:
      ko: 6.3과 B6에는 값이 없어 KDS 24 14 31 4.1.4.2의 유일한 φ_b(핀의 지압)를 쓴다.
      en: 6.3 and B6 give no value; it is the only φ_b of KDS 24 14 31, 4.1.4.2, that for bearing on pins.
  phi_w:
    name: {ko: 웨브 크리플링에 대한 강도저항계수, en: Resistance factor for web crippling}
    max: 1
    typical: [0.75, 0.8]
    help:
      ko: 이 기준과 KDS 24 14 31 모두 값을 주지 않는다. 발주자의 기준에 따라 입력한다.
      en: Neither this standard nor KDS 24 14 31 gives a value. Take it from the owner's criteria.
examples:
  - source: read from KDS 24 14 31, 4.1.4.2
    cases:
      - {expect: {phi_f: 1, phi_v: 1, phi_c: 0.9, phi_sc: 0.85, phi_b: 1, phi_w: incomplete}}
