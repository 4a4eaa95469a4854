# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_arch_cover
clause: "8.4.2.2"
title: {ko: 아치형 구조물의 최소토피고, en: Least cover over an arch}
quantities:
  D_h: corrugated_arch_shape.D_h
  D_v: corrugated_arch_shape.D_v
  H_standard:
    name: {ko: 일반형의 최소토피고, en: Least cover for standard corrugations}
    unit: m
    eq: 8.4.2.2-1
    value: max(600*mm, D_h/6*sqrt(D_h/D_v), 400*mm*(D_h/D_v)**2)
  H_min:
    name: {ko: 최소토피고, en: Least cover}
    unit: m
    cases:
      - {when: corrugated_plate.corrugation == "deep", value: H_standard, at_most: 1.5}
      - {value: H_standard}
requirements:
  covered: {name: {ko: 최소토피고, en: Least cover}, require: H_min <= corrugated_backfill.cover}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {corrugated_plate.corrugation: standard}
    cases:
      - {given: {D_h: 3 m, D_v: 3 m, corrugated_backfill.cover: 0.61 m}, expect: {H_min: 0.6 m, covered: pass}}
      - {given: {D_h: 10 m, D_v: 8 m, corrugated_backfill.cover: 1.85 m}, expect: {H_min: 1.86339 m, covered: fail}}
      - {given: {D_h: 4 m, D_v: 2.5 m}, expect: {H_min: 1.024 m}}
      - {given: {D_h: 10 m, D_v: 8 m, corrugated_plate.corrugation: deep}, expect: {H_min: 1.5 m}}
      - {given: {D_h: 6 m, D_v: 5 m, corrugated_plate.corrugation: deep}, expect: {H_min: 1.09545 m}}
