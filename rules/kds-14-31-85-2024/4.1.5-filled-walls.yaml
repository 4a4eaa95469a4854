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
examples:
  - source: read from the notes of the table
    cases:
      - {given: {system: special-moment-frame, member_kind: column}, expect: {ductility: high}}
      - {given: {system: special-moment-frame, member_kind: beam}, expect: {ductility: high}}
      - {given: {system: intermediate-moment-frame, member_kind: column}, expect: {ductility: moderate}}
      - {given: {system: intermediate-moment-frame, member_kind: beam}, expect: {ductility: moderate}}
      - {given: {system: special-braced-frame, member_kind: column}, expect: {ductility: high}}
      - {given: {system: special-braced-frame, member_kind: brace}, expect: {ductility: high}}
      - {given: {system: special-braced-frame, member_kind: beam}, expect: {ductility: moderate}}
      - {given: {system: ordinary-braced-frame, member_kind: brace}, expect: {ductility: moderate}}
      - {given: {system: ordinary-braced-frame, member_kind: column}, expect: {ductility: none}}
      - {given: {system: eccentric-frame, member_kind: column}, expect: {ductility: high}}
      - {given: {system: eccentric-frame, member_kind: brace}, expect: {ductility: moderate}}
      - {given: {system: ordinary-moment-frame, member_kind: column}, expect: {ductility: none}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 355 MPa}
    cases:
      - {given: {section: B-400x400x16, ductility: high, lambda: 34}, expect: {lambda_max: 34.0505, wall: pass}}
      - {given: {section: B-400x400x16, ductility: high, lambda: 34.5}, expect: {lambda_max: 34.0505, wall: fail}}
      - {given: {section: B-400x400x16, ductility: moderate, lambda: 55.5}, expect: {lambda_max: 54.9672, wall: fail}}
      - {given: {section: P-400x9, ductility: high, lambda: 44.5}, expect: {lambda_max: 44.9577, wall: pass}}
      - {given: {section: P-400x9, ductility: moderate, lambda: 89}, expect: {lambda_max: 88.7324, wall: fail}}
      - {given: {section: P-400x9, ductility: none}, expect: {wall: not-applicable}}
