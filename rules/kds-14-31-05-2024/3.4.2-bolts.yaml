# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: bolt_strengths
renumber: {2.4.2: 3.4.2, 2.4.2(3): 3.4.2(3)}
quantities:
  bolt_grade: {choices: [F8T, F10T, F13T, "4.6"], counterparts: {SS400: "4.6", SM400: "4.6"}}
tables:
  - table: 3.4-4
    by: [bolt_grade]
    gives: [F_y, F_u]
    rows:
      - [F8T, 640, 800]
      - [F10T, 900, 1000]
      - [F13T, 1170, 1300]
  - table: 3.4-5
    by: [bolt_grade]
    gives: [F_y, F_u]
    rows:
      - ["4.6", 240, 400]
examples:
  - source: read from tables 3.4-4 and 3.4-5
    cases:
      - {given: {bolt_grade: F8T}, expect: {F_y: 640 MPa, F_u: 800 MPa}}
      - {given: {bolt_grade: F10T}, expect: {F_y: 900 MPa, F_u: 1000 MPa}}
      - {given: {bolt_grade: F13T}, expect: {F_y: 1170 MPa, F_u: 1300 MPa}}
      - {given: {bolt_grade: "4.6"}, expect: {F_y: 240 MPa, F_u: 400 MPa}}
