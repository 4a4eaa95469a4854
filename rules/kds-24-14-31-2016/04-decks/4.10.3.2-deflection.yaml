# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: deck_deflection
clause: "4.10.3.2"
title: {ko: 바닥판의 처짐, en: Deflection of a deck}
quantities:
  L: {name: {ko: 바닥판 지지부재의 중심 간격, en: Distance between the supports of the deck}, unit: mm, typical: [1000, 6000]}
  footway:
    name: {ko: 보도부, en: Footway}
    help: {ko: important는 보도부가 매우 중요한 경우이다., en: It is important where pedestrians matter greatly.}
    choices: [none, present, important]
  delta:
    name: {ko: 충격을 포함한 설계트럭하중에 의한 처짐, en: Deflection under the design truck with impact}
    help: {ko: 탄성해석으로 구한다., en: It comes from an elastic analysis.}
    unit: mm
    min: 0
    demand: true
  delta_max:
    name: {ko: 허용처짐, en: Allowed deflection}
    unit: mm
    cases:
      - {when: footway == "none", value: L/800}
      - {when: footway == "present", value: L/1000}
      - {when: footway == "important", value: L/1200}
requirements:
  deflection: {name: {ko: 바닥판의 처짐, en: Deflection of the deck}, require: delta <= delta_max}
check:
  results: [delta_max]
  job: {L: 3 m, footway: present, delta: 2.4 mm}
examples:
  - source: computed from the text
    given: {L: 2400 mm, delta: 2.5 mm}
    cases:
      - {given: {footway: none}, expect: {delta_max: 3 mm, ratio: 0.83333, verdict: pass}}
      - {given: {footway: present}, expect: {delta_max: 2.4 mm, verdict: fail}}
      - {given: {footway: important}, expect: {delta_max: 2 mm}}
