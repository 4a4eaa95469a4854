# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: expected_strength
clause: "12.1.4.2"
title: {ko: 강재의 예상강도, en: Expected strength of steel}
quantities:
  R_y:
    name: {ko: 항복강도에 대한 예상항복강도의 비, en: Ratio of expected to specified yield strength}
    help: {ko: 표에 없는 강재는 실험으로 정한 값을 입력한다., en: 'For a steel that the table lacks, give a value from tests.'}
    shared: true
    min: 1
    max: 2
    typical: [1.1, 1.3]
    cases:
      - {when: given(F_y) and not given(grade), value: ask, overrides: true}
  R_t:
    name: {ko: 인장강도에 대한 예상인장강도의 비, en: Ratio of expected to specified tensile strength}
    shared: true
    min: 1
    max: 2
    typical: [1.1, 1.2]
    cases:
      - {when: given(F_y) and not given(grade), value: ask, overrides: true}
  F_ye: {name: {ko: 예상항복강도, en: Expected yield strength}, unit: MPa, value: R_y*F_y}
  F_ue: {name: {ko: 예상인장강도, en: Expected tensile strength}, unit: MPa, value: R_t*F_u}
tables:
  - table: 12.1.4.2-1
    by: [steel]
    gives: [R_y, R_t]
    rows:
      - [[SS400, SSC400, SWH400, STK400, SPSR400, STKN400W, STKN400B, STKN490B], 1.3, 1.2]
      - [[SM490, SM520, SPAR295, SPAP235, SPAP325, SCW490-CF], 1.2, 1.2]
      - [[SN400, SN490, SHN400, SHN490, HSA800], 1.1, 1.1]
      - - [SM400, SM490-TMC, SM520-TMC, SM570, SM570-TMC, SMA400, SMA490, SMA570]
        - 1.2
        - 1.2
        - reading:
            ko: 표가 형강과 강판 가운데 한쪽에만 싣는 강종은 다른 쪽에도 같은 값을 썼다. 양쪽에 실린 강종은 값이 같다.
            en: >-
              The table lists this grade only for shapes or only for plates. It is used for both, since the grades
              listed twice do not differ.
      - [any, ask, ask]
examples:
  - source: read from the table
    given: {section: H-400x200x8x13}
    cases:
      - {given: {grade: SS400}, expect: {R_y: 1.3, R_t: 1.2, F_ye: 305.5 MPa, F_ue: 480 MPa}}
      - {given: {grade: SM400}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SHN490}, expect: {R_y: 1.1, R_t: 1.1, F_ye: 357.5 MPa, F_ue: 539 MPa}}
      - {given: {grade: SS490}, expect: {R_y: incomplete, R_t: incomplete}}
  - source: read from the table
    given: {section: BH-400x200x8x13}
    cases:
      - {given: {grade: SS400}, expect: {R_y: 1.3, R_t: 1.2}}
      - {given: {grade: SM490}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: HSA800}, expect: {R_y: 1.1, R_t: 1.1, F_ye: 715 MPa, F_ue: 880 MPa}}
      - {given: {grade: HSB500}, expect: {R_y: incomplete, R_t: incomplete}}
  - source: read from the table, whose grades of plate are taken for shapes too
    given: {section: H-400x200x8x13}
    cases:
      - {given: {grade: SM570}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {F_y: 300 MPa}, expect: {R_y: incomplete, R_t: incomplete}}
  - source: computed from the text
    given: {grade: SN490B, F_y: 300 MPa}
    cases:
      - {expect: {R_y: 1.1, R_t: 1.1, F_ye: 330 MPa}}
