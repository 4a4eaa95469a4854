# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_arch_shape
clause: "8.4.2.1"
title: {ko: 아치형 파형강판 구조물의 적용범위, en: Scope for corrugated arches}
quantities:
  D_h: {name: {ko: 스프링라인 사이 거리, en: Span between the springlines}, unit: m, typical: [3, 15]}
  D_v: {name: {ko: 정점부에서 스프링라인까지 연직거리의 2배, en: Twice the height from springline to crown}, unit: m, typical: [3, 12]}
  R_c: {name: {ko: 정점부의 곡률반경, en: Radius at the crown}, unit: m, typical: [1.5, 10]}
  single_radius: {name: {ko: 단일곡률 단면 여부, en: The whole wall has one radius}, type: flag, default: false}
  R_min:
    name: {ko: 단면의 최소곡률반경, en: Least radius of the wall}
    unit: m
    typical: [0.5, 5]
    cases: [{when: single_radius, value: R_c}, {value: ask}]
  R_side:
    name: {ko: 측면과 하부의 최대곡률반경, en: Largest radius of the sides and bottom}
    unit: m
    typical: [1, 10]
    cases: [{when: single_radius, value: R_c}, {value: ask}]
  radius_ratio:
    name: {ko: 종방향 이음부에서 인접한 곡률반경의 최대비, en: Largest ratio of the radii that meet at a longitudinal seam}
    min: 1
    default: max(R_c, R_side)/R_min
  rise_ratio: {name: {ko: 높이와 지간의 비, en: Rise over span}, value: corrugated_deformation.rise/D_h}
requirements:
  high: {name: {ko: 높이와 지간의 비, en: Rise over span}, kind: scope, require: rise_ratio >= 0.3}
  least_radius: {name: {ko: 최소곡률반경, en: Least radius}, kind: scope, require: R_min >= 0.2*R_c}
  radii: {name: {ko: 인접한 곡률반경의 비, en: Ratio of adjoining radii}, kind: scope, require: radius_ratio <= 8}
  least:
    name: {ko: R_min은 가장 작은 곡률반경이다, en: R_min is the least of the radii}
    kind: input
    require: R_min <= min(R_c, R_side)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {D_h: 10 m, R_c: 6 m}
    cases:
      - given: {corrugated_deformation.rise: 3 m, single_radius: true}
        expect: {rise_ratio: 0.3, high: pass, R_min: 6 m, R_side: 6 m, radius_ratio: 1, least: pass}
      - given: {corrugated_deformation.rise: 2.95 m}
        expect: {high: out-of-scope, R_min: incomplete, R_side: incomplete}
      - {given: {R_min: 1.2 m, R_side: 9.6 m}, expect: {least_radius: pass, radius_ratio: 8, radii: pass}}
      - {given: {R_min: 1.18 m, R_side: 9.6 m}, expect: {least_radius: out-of-scope, radii: out-of-scope}}
      - {given: {R_min: 3 m, R_side: 2 m}, expect: {radius_ratio: 2, least: refuse}}
