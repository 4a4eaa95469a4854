# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: expected_strength
renumber: {12.1.4.2: 3.2}
tables:
  - table: 3.2-1
    by: [steel]
    gives: [R_y, R_t]
    rows:
      - [[SS275, SSC275, SWH275, SNT275, SNT355], 1.2, 1.2]
      - [[SM355, SM420, SNRT295E, SNRT275A, SNRT355A], 1.2, 1.2]
      - [[SN275, SN355, SHN275, SHN355, SHN460, HSA650], 1.1, 1.1]
      - - [SM275, SM355-TMC, SM420-TMC, SM460, SM460-TMC, SMA275, SMA355]
        - 1.2
        - 1.2
        - reading:
            ko: 표가 형강과 강판 가운데 한쪽에만 싣는 강종은 다른 쪽에도 같은 값을 썼다. 양쪽에 실린 강종은 값이 같다.
            en: >-
              The table lists this grade only for shapes or only for plates. It is used for both, since the grades
              listed twice do not differ.
      - [any, ask, ask] # such as SGT, SRT, SN460, SHN420 and SMA460
examples:
  - source: read from the table, for shapes
    given: {section: H-400x200x8x13}
    cases:
      - {given: {grade: SS275}, expect: {R_y: 1.2, R_t: 1.2, F_ye: 330 MPa, F_ue: 492 MPa}}
      - {given: {grade: SSC275}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SWH275}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SNT275E}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SNT275A}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SNT355E}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SNT355A}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SM275}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SM355}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SM420}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SNRT295E}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SNRT275A}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SNRT355A}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SN275}, expect: {R_y: 1.1, R_t: 1.1}}
      - {given: {grade: SN355}, expect: {R_y: 1.1, R_t: 1.1}}
      - {given: {grade: SHN275}, expect: {R_y: 1.1, R_t: 1.1}}
      - {given: {grade: SHN355}, expect: {R_y: 1.1, R_t: 1.1}}
      - {given: {grade: SHN460}, expect: {R_y: 1.1, R_t: 1.1}}
      - {given: {grade: SHN420}, expect: {R_y: incomplete, R_t: incomplete}}
      - {given: {grade: SGT275}, expect: {R_y: incomplete, R_t: incomplete}}
  - source: read from the table, for plates
    given: {section: BH-400x200x8x13}
    cases:
      - {given: {grade: SM355-TMC}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SM420-TMC}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SM460}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SM460-TMC}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SMA275}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: SMA355}, expect: {R_y: 1.2, R_t: 1.2}}
      - {given: {grade: HSA650}, expect: {R_y: 1.1, R_t: 1.1}}
      - {given: {grade: SN460}, expect: {R_y: incomplete, R_t: incomplete}}
      - {given: {grade: SM275-TMC}, expect: {R_y: incomplete, R_t: incomplete}}
      - {given: {grade: SMA460}, expect: {R_y: incomplete, R_t: incomplete}}
