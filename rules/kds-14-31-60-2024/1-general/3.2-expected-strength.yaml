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
