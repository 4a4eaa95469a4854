# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: bolt_use
renumber: {9.1.3.1: 4.1.3.1, 9.1.3.2: 4.1.3.2}
quantities:
  ordinary: bolt_grade == "4.6"
requirements:
  marked:
    name: {ko: 밀착조임이 아닌 볼트는 도면에 구분하여 표기한다, en: The drawings tell pretensioned bolts from snug ones}
    kind: manual
    clause: 4.1.3.1(4)
    when: not ordinary
  delayed_fracture:
    name:
      ko: F13T는 KS B 1010의 수소지연파괴 시험성적표가 있는 제품만 쓴다
      en: F13T bolts come with a report of the test for delayed fracture in KS B 1010
    kind: manual
    clause: "4.1.3.6"
    when: bolt_grade == "F13T"
examples:
  - source: computed from the text
    cases:
      - {given: {bolt_grade: "4.6"}, expect: {ordinary: true, marked: not-applicable}}
      - {given: {bolt_grade: F10T}, expect: {ordinary: false, delayed_fracture: not-applicable}}
      - {given: {bolt_grade: F13T}, expect: {delayed_fracture: manual}}
