# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: joining_materials
renumber: {2.1.2: 3.1.2, table 2.1.2-1: 3.1-4, table 2.1.2-2: 3.1-5}
quantities:
  consumable:
    help:
      ko: B0531은 서브머지드아크용접이며, 피복아크 용접봉의 값을 쓴다.
      en: B0531 is submerged-arc welding, which takes the values of covered electrodes.
tables:
  - table: 3.1-6
    by: [consumable, F_uw]
    gives: [F_y_weld]
    rows:
      - [D7104, 420, 340]
      - [[D7004, D7025, B0531], 420, 345]
      - [[D7006, D7025, D7101, D7104, D7106, D7109, B0531], 490, 390]
      - [[D7006, B0531], 520, 410]
      - [D7104, 540, 430]
      - [[D7006, D7025, D7101, D7106, D7109, B0531], 570, 490]
      - [D7104, 590, 490]
      - [[D7006, B0531], 610, 500]
      - [[D7006, B0531], 690, 550]
      - [[D7006, B0531], 750, 620]
      - [[D7006, B0531], 780, 665]
examples:
  - source: read from table 3.1-6 and its note
    cases:
      - {given: {consumable: D7004, F_uw: 420 MPa}, expect: {F_y_weld: 345 MPa}}
      - {given: {consumable: D7006, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: D7006, F_uw: 520 MPa}, expect: {F_y_weld: 410 MPa}}
      - {given: {consumable: D7006, F_uw: 570 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: D7006, F_uw: 610 MPa}, expect: {F_y_weld: 500 MPa}}
      - {given: {consumable: D7006, F_uw: 690 MPa}, expect: {F_y_weld: 550 MPa}}
      - {given: {consumable: D7006, F_uw: 750 MPa}, expect: {F_y_weld: 620 MPa}}
      - {given: {consumable: D7006, F_uw: 780 MPa}, expect: {F_y_weld: 665 MPa}}
      - {given: {consumable: D7104, F_uw: 420 MPa}, expect: {F_y_weld: 340 MPa}}
      - {given: {consumable: D7104, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: D7104, F_uw: 540 MPa}, expect: {F_y_weld: 430 MPa}}
      - {given: {consumable: D7104, F_uw: 590 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: D7025, F_uw: 420 MPa}, expect: {F_y_weld: 345 MPa}}
      - {given: {consumable: D7025, F_uw: 570 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: D7101, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: D7109, F_uw: 570 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: B0531, F_uw: 780 MPa}, expect: {F_y_weld: 665 MPa}}
      - {given: {consumable: D7004, F_uw: 490 MPa}, expect: {F_y_weld: out-of-scope}}
