# yaml-language-server: $schema=../../grammar/clause.schema.json
id: seismic_filled_wall
clause: 4.1.5(4)
title: {ko: 충전형 합성부재의 내진 폭두께비, en: Seismic limits on the wall of a filled member}
quantities:
  system: composite_seismic.system
  member_kind: composite_seismic.member_kind
  tier: composite_seismic.tier
  lambda: filled_section.lambda
  ductility:
    name: {ko: 요구되는 연성, en: Ductility that is called for}
    table: 4.1-1
    choices: [high, moderate, none]
    cases:
      - when: >-
          tier == "intermediate" or (system == "special-braced-frame" and member_kind == "beam")
          or (system in ["ordinary-braced-frame", "eccentric-frame"] and member_kind == "brace")
        overrides: true
        value: '"moderate"'
      - when: tier == "special"
        value: '"high"'
        reading:
          ko: 표의 주에 없는 특수 시스템의 부재에도 고연성의 제한을 적용한다.
          en: Members of special systems that the notes do not name take the limit for high ductility too.
      - {value: '"none"'}
  lambda_max: {name: {ko: 폭두께비의 내진 제한값, en: Seismic limit for the wall}, uncovered: true}
tables:
  - table: 4.1-1
    by: [shape, ductility]
    gives: [lambda_max]
    rows:
      - [B, high, 1.4*sqrt(E/F_y)]
      - [B, moderate, 2.26*sqrt(E/F_y)]
      - [P, high, 0.076*E/F_y]
      - [P, moderate, 0.15*E/F_y]
requirements:
  wall:
    name: {ko: 강관의 내진 폭두께비, en: Seismic slenderness of the wall}
    kind: detailing
    table: 4.1-1
    when: ductility != "none"
    require: lambda <= lambda_max
