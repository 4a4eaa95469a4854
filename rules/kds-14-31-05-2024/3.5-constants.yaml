# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: constants
renumber: {2.5: "3.5", table 2.5-1: 3.5-1}
quantities:
  E: {table: 3.5-1, value: 210000}
  G: {table: 3.5-1, value: 81000}
  E_prestressing:
    name: {ko: PS강선과 PS강봉의 탄성계수, en: Modulus of prestressing wire and bar}
    table: 3.5-1
    value: 205000
  E_strand: {name: {ko: PS강연선의 탄성계수, en: Modulus of prestressing strand}, unit: MPa, table: 3.5-1, value: 195000}
examples:
  - source: read from table 3.5-1
    expect: {E: 210000 MPa, G: 81000 MPa, E_prestressing: 205000 MPa, E_strand: 195000 MPa, E_cast_iron: 100000 MPa,
             nu: 0.3, nu_cast_iron: 0.25}
