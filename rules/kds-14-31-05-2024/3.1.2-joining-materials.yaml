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
