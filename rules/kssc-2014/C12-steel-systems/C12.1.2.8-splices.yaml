# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: imf_splice
clause: "C12.1.2.8"
title: {ko: 중간 및 특수 모멘트골조 기둥이음의 용접, en: Splice welds of intermediate and special moment frames}
includes: [column_splice]
requirements:
  full_penetration:
    name: {ko: 그루브용접은 완전용입으로 한다, en: A groove weld has complete penetration}
    kind: detailing
    require: column_splice.splice != "partial-penetration"
examples:
  - source: read from the text
    cases:
      - {given: {splice: complete-penetration}, expect: {full_penetration: pass}}
      - {given: {splice: partial-penetration}, expect: {full_penetration: fail}}
