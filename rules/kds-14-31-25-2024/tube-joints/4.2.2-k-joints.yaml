# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: k_joint
renumber: {9.3.2: 4.2.2, 9.3.2(2): 4.2.2(1)}
requirements:
  weldable:
    name: {ko: 둘째 지강관은 용접할 수 있는 강재이다, en: The second branch may be welded}
    kind: detailing
    clause: "05:3.1.1"
    when: given(branch_grade_2)
    require: other.weldable != "never"
examples:
  - source: read from KDS 14 31 05 Table 3.1-1
    given: {joint: K, branch_2: P-114.3x6}
    cases:
      - {given: {branch_grade_2: SNT355E}, expect: {weldable: pass}}
      - {given: {branch_grade_2: SS315}, expect: {weldable: fail}}
