# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: link_rotation
clause: C12.1.6.1.3
title: {ko: 링크회전각, en: Rotation of a link}
quantities:
  length_ratio: link_strength.length_ratio
  gamma_p:
    name: {ko: 링크회전각 (rad), en: Link rotation angle (rad)}
    help:
      ko: 설계층변위에서 링크와 링크 외부보가 이루는 비탄성 회전각이다.
      en: The inelastic angle between the link and the beam outside it, at the design storey drift.
    min: 0
    typical: [0.005, 0.08]
  gamma_max:
    name: {ko: 링크회전각의 한계 (rad), en: Greatest link rotation angle (rad)}
    cases:
      - {when: length_ratio <= 1.6, value: 0.08}
      - {when: 1.6 < length_ratio < 2.6, value: 0.08 + (0.02 - 0.08)*(length_ratio - 1.6)/(2.6 - 1.6)}
      - {when: length_ratio >= 2.6, value: 0.02}
requirements:
  rotation: {name: {ko: 링크회전각, en: Rotation of the link}, require: gamma_p <= gamma_max}
examples:
  - source: computed from the text
    cases:
      - given: {section: BH-500x200x12x20, grade: SN490B, e: 1 m, gamma_p: 0.06}
        expect: {gamma_max: 0.08, rotation: 0.75}
      - {given: {length_ratio: 1.64, gamma_p: 0.03}, expect: {gamma_max: 0.0776, rotation: 0.386598}}
      - {given: {length_ratio: 2.55, gamma_p: 0.03}, expect: {gamma_max: 0.023, rotation: 1.30435}}
      - {given: {length_ratio: 2.65, gamma_p: 0.03}, expect: {gamma_max: 0.02, rotation: 1.5}}
