# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: corrugated_plate
renumber: {8.4: 4.5.4, 8.4.1.1: 4.5.4.1.1, 8.4.1.2: "-", 8.4.1.3: 4.5.4.1.2, 8.4.1.9: 4.5.4.1.8, 8.4.1.10: 4.5.4.1.9,
           table 8.4.1.1-1: 4.5-2}
drops: [t, thickness] # a least yield strength has taken the place of the least thickness
quantities:
  F_y_min: {name: {ko: 최소항복강도, en: Least yield strength}, unit: MPa}
requirements:
  yield_strength: {name: {ko: 파형강판의 항복강도, en: Yield strength of the plate}, kind: detailing, require: F_y >= F_y_min}
tables:
  - table: 4.5-2
    by: [corrugation]
    gives: [F_y_min]
    rows:
      - [standard, 225]
      - [deep, 275]
examples:
  - source: read from the table
    tolerance: 0.0001
    cases:
      - {given: {corrugation: standard, F_y: 225 MPa}, expect: {F_y_min: 225 MPa, yield_strength: pass}}
      - {given: {corrugation: deep, F_y: 270 MPa}, expect: {F_y_min: 275 MPa, yield_strength: fail}}
