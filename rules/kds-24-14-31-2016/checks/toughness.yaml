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
