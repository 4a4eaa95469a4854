# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_backfill_extent
clause: "8.4.2.7"
title: {ko: 아치형 구조물의 구조적 뒤채움 범위, en: Extent of the structural backfill at an arch}
quantities:
  D_h: corrugated_arch_shape.D_h
  ground:
    name: {ko: 뒤채움 조건, en: Ground beside the backfill}
    help: {ko: firm-cut은 원지반이 뒤채움보다 양호한 절토이다., en: A firm cut is in ground better than the backfill.}
    choices: [firm-cut, weak-cut, embankment]
    default: embankment
  backfill_width: {name: {ko: 스프링라인 외측의 뒤채움 폭, en: Width of backfill beyond the springline}, unit: m, typical: [1, 6]}
  least_width:
    name: {ko: 뒤채움의 최소 횡방향거리, en: Least width of the backfill}
    unit: m
    table: 8.4.2.7-1
    cases:
      - {when: ground == "firm-cut", value: 'min(2000*mm, D_h/2)'}
      - value: min(5000*mm, D_h/2)
        at_least: min(corrugated_deformation.rise, corrugated_arch_shape.D_v/2)
requirements:
  width: {name: {ko: 뒤채움의 횡방향 범위, en: Width of the backfill}, kind: detailing, require: backfill_width >= least_width}
  height: {name: {ko: 구조적 뒤채움은 최소토피고까지 한다, en: Structural backfill rises to the least cover}, kind: manual}
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {ground: firm-cut, D_h: 8 m, backfill_width: 2 m}, expect: {least_width: 2 m, width: pass}}
      - {given: {ground: firm-cut, D_h: 3 m, backfill_width: 1.48 m}, expect: {least_width: 1.5 m, width: fail}}
      - given: {ground: weak-cut, D_h: 8 m, corrugated_arch_shape.D_v: 6 m, corrugated_deformation.rise: 3 m}
        expect: {least_width: 4.0 m}
      - given: {D_h: 12 m, corrugated_arch_shape.D_v: 8 m, corrugated_deformation.rise: 4 m}
        expect: {least_width: 5 m}
      - given: {D_h: 14 m, corrugated_arch_shape.D_v: 12 m, corrugated_deformation.rise: 8 m}
        expect: {least_width: 6.0 m}
      - given: {D_h: 14 m, corrugated_arch_shape.D_v: 12 m, corrugated_deformation.rise: 5.5 m}
        expect: {least_width: 5.5 m}
