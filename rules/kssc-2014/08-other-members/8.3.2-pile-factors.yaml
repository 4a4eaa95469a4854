# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pile_factors
clause: "8.3.2"
covers: ["8.3.3.1"]
title: {ko: 말뚝의 저항계수, en: Resistance factors of piles}
quantities:
  driven: {name: {ko: 항타말뚝인지 여부, en: The pile is driven}, type: flag, default: true}
  phi_c_axial:
    name: {ko: 압축만 받을 때의 저항계수, en: Resistance factor for compression alone}
    help:
      ko: 항타말뚝은 0.50~0.70이다. KDS 24 14 31의 4.1.4.2에 단면과 관입상태별 값이 있다.
      en: 0.50 to 0.70 for a driven pile. KDS 24 14 31, 4.1.4.2, has it by shape and driving conditions.
    max: 0.9
    reading:
      ko: 8.3.3.1의 0.9는 항타 손상이 없는 말뚝에만 쓰고, 항타말뚝에는 8.3.2의 범위를 적용한다.
      en: The 0.9 of 8.3.3.1 is kept for piles that driving cannot damage; a driven pile takes the range of 8.3.2.
    cases:
      - {when: driven, value: ask}
      - {value: 0.9}
  phi_c_combined:
    name: {ko: 휨과 조합할 때 압축의 저항계수, en: Resistance factor for compression with flexure}
    help:
      ko: 0.70~0.80이다. KDS 24 14 31의 4.1.4.2에 단면별 값이 있다.
      en: 0.70 to 0.80. KDS 24 14 31, 4.1.4.2, has it by shape.
    min: 0.7
    max: 0.8
  phi_f: {name: {ko: 압축과 조합할 때 휨의 저항계수, en: Resistance factor for flexure with compression}, max: 1, value: 1.0}
requirements:
  driven_range:
    name: {ko: 항타말뚝의 phi_c_axial은 0.50~0.70이다, en: phi_c_axial of a driven pile is from 0.50 to 0.70}
    kind: input
    when: driven
    require: 0.50 <= phi_c_axial <= 0.70
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {driven: false}, expect: {phi_c_axial: 0.9, phi_f: 1}}
      - {expect: {phi_c_axial: incomplete}}
      - {given: {phi_c_axial: 0.49}, expect: {driven_range: refuse}}
      - {given: {phi_c_axial: 0.5}, expect: {driven_range: pass}}
      - {given: {phi_c_axial: 0.7}, expect: {driven_range: pass}}
      - {given: {phi_c_axial: 0.71}, expect: {driven_range: refuse}}
      - {given: {phi_c_combined: 0.7}, expect: {phi_c_combined: 0.7}}
      - {given: {phi_c_combined: 0.8}, expect: {phi_c_combined: 0.8}}
