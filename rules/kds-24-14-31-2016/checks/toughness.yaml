# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: toughness
clause: "4.1.3(6)"
title: {ko: 강재의 파괴인성 검토, en: Toughness of the steel}
apply:
  tough:
    clause: steel.toughness
    with:
      structure: '"bridge"'
includes: [tough]
check:
  needs:
    - tough.t_allowed
  results: [tough]
  job: {grade: SM520C, t: 60 mm, T_min: -20 degC}
examples:
  - source: read from Table 10.2-2 of kssc-2014
    given: {grade: SM520C, T_min: -25 degC}
    cases:
      - {given: {t: 70 mm}, expect: {t_allowed: 70 mm, verdict: pass}}
      - {given: {t: 72 mm}, expect: {verdict: fail}}
