# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: bolt_strength
renumber: {9.1.3.3: 4.1.3.3, table 9.1.3.3-1: 4.1-9, 9.1.3.3-1: 4.1-6}
mended: [F_nv]
tables:
  - table: 4.1-9
    by: [bolt_grade]
    gives: [F_nt, F_nv_included, F_nv_excluded]
    rows:
      - [F8T, 600, 320, 400]
      - [F10T, 750, 400, 500]
      - [F13T, 975, 520, 650]
      - - "4.6"
        - 300
        - 160
        - 200
        - erratum:
            ko: 4.1.3.2(2)가 인용한 표 4.1-6은 표 4.1-9이다.
            en: 4.1.3.2(2) cites Table 4.1-6 for Table 4.1-9.
examples:
  - source: read from the table
    cases:
      - {given: {bolt_grade: F8T}, expect: {F_nt: 600 MPa, F_nv_included: 320 MPa, F_nv_excluded: 400 MPa}}
      - {given: {bolt_grade: F10T}, expect: {F_nt: 750 MPa, F_nv_included: 400 MPa, F_nv_excluded: 500 MPa}}
      - {given: {bolt_grade: F13T}, expect: {F_nt: 975 MPa, F_nv_included: 520 MPa, F_nv_excluded: 650 MPa}}
      - {given: {bolt_grade: "4.6"}, expect: {F_nt: 300 MPa, F_nv_included: 160 MPa, F_nv_excluded: 200 MPa}}
