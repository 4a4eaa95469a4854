# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_deformation
clause: "8.4.1.12"
title: {ko: 파형강판 구조물의 허용변위, en: Deformation of corrugated structures}
quantities:
  rise:
    name: {ko: 구조물의 높이, en: Rise of the structure}
    help: {ko: 그림 8.4.2.1-2 또는 8.4.3.1-1의 R이다., en: It is R of Figure 8.4.2.1-2 or 8.4.3.1-1.}
    unit: m
    typical: [0.8, 8]
  deformation: {name: {ko: 공정단계 중 최대 변위, en: Largest deformation at any stage}, unit: mm, min: 0}
  limit:
    name: {ko: 허용변위, en: Allowed deformation}
    unit: mm
    cases:
      - {when: corrugated_factors.form == "box", value: 0.01*rise, overrides: true}
      - {when: corrugated_plate.corrugation == "deep", value: 0.02*rise}
      - {value: 0.05*rise}
requirements:
  deforms: {name: {ko: 시공 중 변위, en: Deformation in construction}, kind: detailing, require: deformation <= limit}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {rise: 3 m}
    cases:
      - {given: {corrugated_plate.corrugation: standard, deformation: 149 mm}, expect: {limit: 150 mm, deforms: pass}}
      - {given: {corrugated_plate.corrugation: deep, deformation: 61 mm}, expect: {limit: 60 mm, deforms: fail}}
      - {given: {corrugated_plate.corrugation: deep, corrugated_factors.form: box}, expect: {limit: 30 mm}}
