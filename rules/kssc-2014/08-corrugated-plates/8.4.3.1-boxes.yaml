# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_box_shape
clause: "8.4.3.1"
covers: ["8.4.3.2", "8.4.3.6"]
title: {ko: 박스형 파형강판 구조물의 적용범위, en: Scope for corrugated boxes}
quantities:
  D_s: {name: {ko: 지간 (그림 8.4.3.1-1), en: Span (Figure 8.4.3.1-1)}, unit: m, typical: [2.7, 8]}
  H: corrugated_backfill.cover
requirements:
  rise_range:
    name: {ko: 높이의 범위, en: Range of the rise}
    table: 8.4.3.1-1
    kind: scope
    require: 800*mm <= corrugated_deformation.rise <= 3200*mm
  span_range: {name: {ko: 지간의 범위, en: Range of the span}, kind: scope, require: 2700*mm <= D_s <= 8000*mm}
  cover_range: {name: {ko: 토피고의 상한, en: Greatest cover}, kind: scope, require: H <= 1500*mm}
  least_cover: {name: {ko: 최소토피고, en: Least cover}, clause: "8.4.3.2", kind: detailing, require: H >= 300*mm}
  backfill:
    name: {ko: 구조적 뒤채움의 범위는 그림 8.4.3.6-1 이상이다, en: Structural backfill reaches as far as Figure 8.4.3.6-1 shows}
    clause: "8.4.3.6"
    kind: manual
examples:
  - source: read from the table
    tolerance: 0.0001
    cases:
      - given: {corrugated_deformation.rise: 0.8 m, D_s: 2.7 m, H: 0.3 m}
        expect: {rise_range: pass, span_range: pass, least_cover: pass}
      - given: {corrugated_deformation.rise: 3.2 m, D_s: 8 m, H: 1.5 m}
        expect: {rise_range: pass, span_range: pass, cover_range: pass}
      - given: {corrugated_deformation.rise: 0.79 m, D_s: 2.65 m, H: 0.29 m}
        expect: {rise_range: out-of-scope, span_range: out-of-scope, least_cover: fail}
      - given: {corrugated_deformation.rise: 3.25 m, D_s: 8.1 m, H: 1.52 m}
        expect: {rise_range: out-of-scope, span_range: out-of-scope, cover_range: out-of-scope}
