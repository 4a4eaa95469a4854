# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: tube_branches
renumber: {9.3.2: 4.2.2}
quantities:
  eta:
    erratum:
      ko: η는 이름만 있고 식이 없어 하중지지길이를 주강관의 폭으로 나눈 H_b/(B sin θ)를 썼다.
      en: η is named but has no formula; it is the bearing length over the width of the chord, H_b/(B sin θ).
requirements:
  weldable:
    name: {ko: 지강관은 용접할 수 있는 강재이다, en: The branch may be welded}
    kind: detailing
    clause: "05:3.1.1"
    when: given(branch_grade)
    require: own.weldable != "never"
examples:
  - source: read from KDS 14 31 05 Table 3.1-1
    given: {joint: K, branch: P-114.3x6}
    cases:
      - {given: {branch_grade: SNT355E}, expect: {weldable: pass}}
      - {given: {branch_grade: SS315}, expect: {weldable: fail}}
