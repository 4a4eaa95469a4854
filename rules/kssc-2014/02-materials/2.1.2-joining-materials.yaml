# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: joining_materials
clause: "2.1.2"
title: {ko: 접합재료, en: Joining materials}
quantities:
  consumable:
    name: {ko: 용접재료의 KS 번호, en: KS standard of the welding consumable}
    choices: [D7004, D7006, D7025, D7101, D7104, D7106, D7109, B0531]
  F_uw: {name: {ko: 용접재료의 인장강도, en: Tensile strength of the weld metal}, unit: MPa, shared: true}
  F_y_weld: {name: {ko: 용접재료의 항복강도, en: Yield strength of the weld metal}, unit: MPa, uncovered: true}
tables:
  - table: 2.1.2-3
    by: [consumable, F_uw]
    gives: [F_y_weld]
    rows:
      - [B0531, 410, 300]
      - [D7104, 420, 340]
      - [[D7004, D7025], 420, 345]
      - [[D7006, D7025, D7101, D7104, D7106, D7109, B0531], 490, 390]
      - [D7006, 520, 410]
      - [D7104, 540, 430]
      - [[D7006, D7025, D7101, D7106, D7109, B0531], 570, 490]
      - [D7104, 590, 490]
      - [[D7006, B0531], 610, 500]
      - [[D7006, B0531], 690, 550]
      - [D7006, 750, 620]
set_aside:
  - tables: [2.1.2-1, 2.1.2-2]
    as: informative
    why: {ko: 제품의 KS 번호를 나열한다., en: They list the KS standards of the products.}
examples:
  - source: read from the table
    cases:
      - {given: {consumable: D7004, F_uw: 420 MPa}, expect: {F_y_weld: 345 MPa}}
      - {given: {consumable: D7006, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: D7006, F_uw: 520 MPa}, expect: {F_y_weld: 410 MPa}}
      - {given: {consumable: D7006, F_uw: 570 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: D7006, F_uw: 610 MPa}, expect: {F_y_weld: 500 MPa}}
      - {given: {consumable: D7006, F_uw: 690 MPa}, expect: {F_y_weld: 550 MPa}}
      - {given: {consumable: D7006, F_uw: 750 MPa}, expect: {F_y_weld: 620 MPa}}
      - {given: {consumable: D7104, F_uw: 420 MPa}, expect: {F_y_weld: 340 MPa}}
      - {given: {consumable: D7104, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: D7104, F_uw: 540 MPa}, expect: {F_y_weld: 430 MPa}}
      - {given: {consumable: D7104, F_uw: 590 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: D7025, F_uw: 420 MPa}, expect: {F_y_weld: 345 MPa}}
      - {given: {consumable: D7025, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: D7025, F_uw: 570 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: B0531, F_uw: 410 MPa}, expect: {F_y_weld: 300 MPa}}
      - {given: {consumable: B0531, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: B0531, F_uw: 570 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: B0531, F_uw: 610 MPa}, expect: {F_y_weld: 500 MPa}}
      - {given: {consumable: B0531, F_uw: 690 MPa}, expect: {F_y_weld: 550 MPa}}
      - {given: {consumable: D7101, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: D7101, F_uw: 570 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: D7106, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: D7106, F_uw: 570 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: D7109, F_uw: 490 MPa}, expect: {F_y_weld: 390 MPa}}
      - {given: {consumable: D7109, F_uw: 570 MPa}, expect: {F_y_weld: 490 MPa}}
      - {given: {consumable: D7004, F_uw: 490 MPa}, expect: {F_y_weld: out-of-scope}}
