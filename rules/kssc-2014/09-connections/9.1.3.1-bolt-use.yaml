# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolt_use
clause: "9.1.3.1"
title: {ko: 고장력볼트와 일반볼트의 사용, en: Use of high-strength and ordinary bolts}
quantities:
  joint: {name: {ko: 볼트접합의 종류, en: Kind of bolted joint}, choices: [slip-critical, bearing]}
  ordinary: {name: {ko: 일반볼트인지 여부, en: The bolts are ordinary}, type: flag, value: 'bolt_grade in ["SS400", "SM400"]'}
requirements:
  tightened:
    name:
      ko: 설계볼트장력 이상으로 조인다. 밀착조임은 지압접합이나 풀림과 피로가 없는 F8T에 한하고 도면에 표기한다
      en: >-
        Bolts are pretensioned. Snug ones are for bearing-type joints, or F8T free of loosening and fatigue,
        and are marked on the drawings
    kind: manual
    when: not ordinary
  temporary_only:
    name: {ko: 일반볼트는 가체결에만 쓴다, en: Ordinary bolts are for temporary fastening only}
    kind: detailing
    clause: "9.1.3.2"
    when: ordinary
    require: steels.temporary
examples:
  - source: read from the text
    given: {joint: bearing}
    cases:
      - {given: {bolt_grade: F10T}, expect: {ordinary: false, tightened: manual}}
      - {given: {bolt_grade: SS400}, expect: {ordinary: true, temporary_only: fail}}
