# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: restraining_system
clause: C12.1.7.1.2
title: {ko: 좌굴방지 시스템, en: Buckling-restraining system}
quantities:
  Delta: {name: {ko: 설계층간변위, en: Design storey drift}, unit: mm, typical: [10, 100]}
  Delta_req:
    name: {ko: 좌굴이 없어야 하는 층간변위, en: Storey drift to be reached without buckling}
    unit: mm
    value: 2.0*Delta
  Delta_capacity:
    name: {ko: 코아와 케이싱의 좌굴 없이 입증된 층간변위, en: Storey drift shown to buckle neither core nor casing}
    unit: mm
requirements:
  drift:
    name: {ko: 가새의 변형능력, en: Deformation capacity of the brace}
    require: Delta_req <= Delta_capacity
  stability:
    name:
      ko: 안정성은 케이싱과 함께 보, 기둥과 거셋플레이트를 포함하여 평가한다
      en: Stability is judged for the casing together with the beams, columns and gussets
    kind: manual
examples:
  - source: computed from the text
    given: {Delta: 50 mm}
    cases:
      - {given: {Delta_capacity: 102 mm}, expect: {Delta_req: 100 mm, drift: pass}}
      - {given: {Delta_capacity: 98 mm}, expect: {drift: fail}}
