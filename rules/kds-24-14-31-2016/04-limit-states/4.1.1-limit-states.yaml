# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_limit_states
clause: "4.1.1"
covers: ["4.1.2", "4.1.4.1", "4.1.5"]
title: {ko: 한계상태, en: Limit states}
quantities:
  limit_state:
    name: {ko: 하중이 속한 한계상태, en: Limit state of the forces}
    help:
      ko: strength는 극한한계상태, extreme-event는 극단상황한계상태이다.
      en: An extreme event is an earthquake or a collision, for example.
    choices: [strength, extreme-event]
    default: strength
  extreme:
    name: {ko: 극단상황한계상태인지 여부, en: It is an extreme event}
    clause: "4.1.5"
    type: flag
    value: limit_state == "extreme-event"
requirements:
  combinations:
    name:
      ko: 제작, 운반, 가설과 공용의 모든 단계에서 KDS 24 12 11의 극한 및 극단상황 조합을 모두 검토한다
      en: Every strength and extreme-event combination of KDS 24 12 11 is checked, at each stage from shop to service
    kind: manual
  service:
    name:
      ko: 사용한계상태조합 II와 KDS 24 10 11의 처짐 규정을 만족한다
      en: Service combination II and the deflection limits of KDS 24 10 11 are met
    kind: manual
    clause: "4.1.2"
  fatigue_and_fracture:
    name: {ko: 각 상세의 피로와 강재의 파괴인성을 검토한다, en: 'Each detail is checked for fatigue, and the steel for toughness'}
    kind: manual
    clause: "4.1.3"
examples:
  - source: read from the text
    cases:
      - {expect: {extreme: false}}
      - {given: {limit_state: extreme-event}, expect: {extreme: true}}
