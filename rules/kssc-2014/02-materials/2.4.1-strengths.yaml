# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: steel_strengths
clause: "2.4.1"
title: {ko: 강재의 강도, en: Strengths of steel}
shared: true
quantities:
  t_max:
    name: {ko: 가장 두꺼운 판의 두께, en: Thickest plate of the section}
    unit: mm
    cases:
      - when: given(t) and not (given(section) or given(shape)) # a lone plate
        value: t
        overrides: true
      - when: shape in ["H", "BH", "C", "T"]
        value: max(t_w, t_f_top, t_f_bot)
      - {when: shape == "RB", value: D}
      - {when: shape == "other", value: ask}
      - {value: t}
  F_y:
    name: {ko: 항복강도, en: Yield strength}
    uncovered: true
    typical: [200, 700]
    unit: MPa
    min: 100
    max: 2000
    erratum:
      ko: 표 2.4.1-1~3은 원문의 열이 어긋나 있어, 주석과 강종 기호에 따라 복원하였다.
      en: >-
        The columns of Tables 2.4.1-1 to -3 are displaced in the text; they are rebuilt from the notes and the grade
        names.
  F_u:
    name: {ko: 인장강도, en: Tensile strength}
    uncovered: true
    typical: [400, 800]
    unit: MPa
    min: 100
    max: 2500
    cases:
      - {when: given(F_y) and not given(grade), value: ask, overrides: true}
tables:
  - table: 2.4.1-1
    by: [steel, t_max]
    gives: [F_y, F_u]
    jump: 9%
    rows:
      - [[SS400, SM400, SN400, SMA400], t_max <= 40, 235, 400]
      - [[SS400, SM400, SN400, SMA400], 40 < t_max <= 100, 215, 400]
      - [SM490, t_max <= 40, 315, 490]
      - [[SM490, SN490], 40 < t_max <= 100, 295, 490]
      - [SN490, t_max <= 40, 325, 490]
      - [SHN400, t_max <= 75, 235, 400]
      - [SHN490, t_max <= 75, 325, 490]
      - [SS490, t_max <= 40, 275, 490]
      - [SS490, 40 < t_max <= 60, 255, 490]
      - - SMA490
        - t_max <= 40
        - 315
        - 490
        - reading:
            ko: SMA490이 속한 열을 알 수 없어 강도가 낮은 SM490의 열로 보았다.
            en: "The column of SMA490 is lost; it takes the lower one, SM490's."
      - [SMA490, 40 < t_max <= 100, 295, 490]
      - [SM490Y, t_max <= 40, 355, 490]
      - [SM490Y, 40 < t_max <= 75, 335, 490]
      - [SM490Y, 75 < t_max <= 100, 325, 490]
      - [SM520, t_max <= 40, 355, 520]
      - [SM520, 40 < t_max <= 75, 335, 520]
      - [SM520, 75 < t_max <= 100, 325, 520]
      - [SS540, t_max <= 30, 390, 540]
      - [[SM570, SMA570], t_max <= 40, 450, 570]
      - [[SM570, SMA570], 40 < t_max <= 75, 430, 570]
      - [[SM570, SMA570], 75 < t_max <= 100, 420, 570]
      - [HSB500, t_max <= 100, 380, 500]
      - [HSB600, t_max <= 100, 450, 600]
      - [HSB800, t_max <= 80, 690, 800]
      - [HSA800, t_max <= 80, 650, 800]
  - table: 2.4.1-1
    when: t_max <= 80*mm or (structure == "bridge" and t_max <= 100*mm)
    by: [steel]
    gives: [F_y, F_u]
    rows:
      - [SM490-TMC, 315, 490]
      - [SM520-TMC, 355, 520]
      - [SM570-TMC, 450, 570]
  - table: 2.4.1-2
    by: [steel, t_max]
    gives: [F_y, F_u]
    jump: 9.5%
    rows:
      - [[STK400, SKK400, SKY400, SPAP235, STKN400W, STKN400B], any, 235, 400]
      - [SPSR400, any, 245, 400]
      - [SPAR295, any, 295, 400]
      - [SPAR360, any, 360, 490]
      - [[STK490, SKK490, SKY490], any, 315, 490]
      - [SCW490-CF, t_max <= 40, 325, 490]
      - [SCW490-CF, 40 < t_max <= 60, 295, 490]
      - [[SPSR490, STKN490B, SPAP325], any, 325, 490]
      - [STK500, any, 355, 500]
      - [[STKT540, STKN540B], any, 390, 540]
      - [[SKK590, STKT590], any, 440, 590]
      - - STKM500
        - any
        - 380
        - 500
        - reading:
            ko: STKM500의 항복강도는 소실되어 후속 강종 STKM380의 값을 썼다.
            en: 'The cell of STKM500 is lost; it takes the F_y of its successor, STKM380.'
  - table: 2.4.1-3
    by: [steel, t_max]
    gives: [F_y, F_u]
    jump: 4.1%
    rows:
      - [[SSC400, SWH400, SWH400L, SDP2], any, 245, 400]
      - [SHP400W, t_max < 16, 245, 400]
      - [SHP400W, t_max >= 16, 235, 400]
      - [SY295, any, 295, 490]
      - [SHP490W, t_max < 16, 325, 490]
      - [SHP490W, t_max >= 16, 315, 490]
      - [[SPY345, SPY345W], any, 345, 450]
      - [SPY345M, any, 345, 485]
      - [SY390, any, 390, 540]
      - [SPY450, any, 450, 550]
      - [SPA-H, any, 355, 490]
      - [SPA-C, any, 315, 450]
      - [SDP1, any, 206, 270]
      - [SDP3, any, ask, 450] # its yield strength is lost from the text
  - by: [steel]
    gives: [F_y, F_u]
    rows:
      - [by KS, ask, ask]
requirements:
  strength_order:
    name: {ko: 인장강도는 항복강도 이상이다, en: The tensile strength cannot be below the yield strength}
    kind: input
    when: given(F_u) or (given(F_y) and given(grade))
    require: F_u >= F_y
examples:
  - source: read from table 2.4.1-1, its displaced columns put back by notes 1 to 3; SMA490 is taken with SM490
    cases:
      - {given: {grade: SS400, t_max: 40 mm}, expect: {F_y: 235 MPa, F_u: 400 MPa}}
      - {given: {grade: SS400, t_max: 41 mm}, expect: {F_y: 215 MPa, F_u: 400 MPa}}
      - {given: {grade: SS400, t_max: 100 mm}, expect: {F_y: 215 MPa, F_u: 400 MPa}}
      - {given: {grade: SS400, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SHN400, t_max: 75 mm}, expect: {F_y: 235 MPa, F_u: 400 MPa}}
      - {given: {grade: SHN400, t_max: 76 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SS490, t_max: 40 mm}, expect: {F_y: 275 MPa, F_u: 490 MPa}}
      - {given: {grade: SS490, t_max: 41 mm}, expect: {F_y: 255 MPa, F_u: 490 MPa}}
      - {given: {grade: SS490, t_max: 60 mm}, expect: {F_y: 255 MPa, F_u: 490 MPa}}
      - {given: {grade: SS490, t_max: 61 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SM490, t_max: 40 mm}, expect: {F_y: 315 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490, t_max: 41 mm}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490, t_max: 100 mm}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SMA490, t_max: 40 mm}, expect: {F_y: 315 MPa, F_u: 490 MPa}}
      - {given: {grade: SMA490, t_max: 41 mm}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SMA490, t_max: 100 mm}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SMA490, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SN490, t_max: 40 mm}, expect: {F_y: 325 MPa, F_u: 490 MPa}}
      - {given: {grade: SN490, t_max: 41 mm}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SN490, t_max: 100 mm}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SN490, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SHN490, t_max: 75 mm}, expect: {F_y: 325 MPa, F_u: 490 MPa}}
      - {given: {grade: SHN490, t_max: 76 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SM520, t_max: 40 mm}, expect: {F_y: 355 MPa, F_u: 520 MPa}}
      - {given: {grade: SM520, t_max: 41 mm}, expect: {F_y: 335 MPa, F_u: 520 MPa}}
      - {given: {grade: SM520, t_max: 75 mm}, expect: {F_y: 335 MPa, F_u: 520 MPa}}
      - {given: {grade: SM520, t_max: 76 mm}, expect: {F_y: 325 MPa, F_u: 520 MPa}}
      - {given: {grade: SM520, t_max: 100 mm}, expect: {F_y: 325 MPa, F_u: 520 MPa}}
      - {given: {grade: SM520, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SM490Y, t_max: 40 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490Y, t_max: 41 mm}, expect: {F_y: 335 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490Y, t_max: 75 mm}, expect: {F_y: 335 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490Y, t_max: 76 mm}, expect: {F_y: 325 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490Y, t_max: 100 mm}, expect: {F_y: 325 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490Y, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SS540, t_max: 30 mm}, expect: {F_y: 390 MPa, F_u: 540 MPa}}
      - {given: {grade: SS540, t_max: 31 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SM570, t_max: 40 mm}, expect: {F_y: 450 MPa, F_u: 570 MPa}}
      - {given: {grade: SM570, t_max: 41 mm}, expect: {F_y: 430 MPa, F_u: 570 MPa}}
      - {given: {grade: SM570, t_max: 75 mm}, expect: {F_y: 430 MPa, F_u: 570 MPa}}
      - {given: {grade: SM570, t_max: 76 mm}, expect: {F_y: 420 MPa, F_u: 570 MPa}}
      - {given: {grade: SM570, t_max: 100 mm}, expect: {F_y: 420 MPa, F_u: 570 MPa}}
      - {given: {grade: SM570, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SM490C-TMC, t_max: 80 mm}, expect: {F_y: 315 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490C-TMC, t_max: 81 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SM520C-TMC, t_max: 80 mm}, expect: {F_y: 355 MPa, F_u: 520 MPa}}
      - {given: {grade: SM520C-TMC, t_max: 81 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SM570-TMC, t_max: 80 mm}, expect: {F_y: 450 MPa, F_u: 570 MPa}}
      - {given: {grade: SM570-TMC, t_max: 81 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: HSB500, t_max: 100 mm}, expect: {F_y: 380 MPa, F_u: 500 MPa}}
      - {given: {grade: HSB500, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: HSB600, t_max: 100 mm}, expect: {F_y: 450 MPa, F_u: 600 MPa}}
      - {given: {grade: HSB600, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: HSB800, t_max: 80 mm}, expect: {F_y: 690 MPa, F_u: 800 MPa}}
      - {given: {grade: HSB800, t_max: 81 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: HSA800, t_max: 80 mm}, expect: {F_y: 650 MPa, F_u: 800 MPa}}
      - {given: {grade: HSA800, t_max: 81 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
  - source: read from note 4 of table 2.4.1-1, whose 80 mm limit is for buildings
    given: {structure: bridge}
    cases:
      - {given: {grade: SM490C-TMC, t_max: 100 mm}, expect: {F_y: 315 MPa, F_u: 490 MPa}}
      - {given: {grade: SM490C-TMC, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SM520C-TMC, t_max: 100 mm}, expect: {F_y: 355 MPa, F_u: 520 MPa}}
      - {given: {grade: SM520C-TMC, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SM570-TMC, t_max: 100 mm}, expect: {F_y: 450 MPa, F_u: 570 MPa}}
      - {given: {grade: SM570-TMC, t_max: 101 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
  - source: >-
      read from tables 2.4.1-2 and 2.4.1-3, their F_y rows moved one cell back to match the grade names. The lost cell
      of STKM500 is taken from its successor, STKM380.
    given: {t_max: 6 mm}
    cases:
      - {given: {grade: STK400}, expect: {F_y: 235 MPa, F_u: 400 MPa}}
      - {given: {grade: SPSR400}, expect: {F_y: 245 MPa, F_u: 400 MPa}}
      - {given: {grade: SPAR295}, expect: {F_y: 295 MPa, F_u: 400 MPa}}
      - {given: {grade: SPAR360}, expect: {F_y: 360 MPa, F_u: 490 MPa}}
      - {given: {grade: STK490}, expect: {F_y: 315 MPa, F_u: 490 MPa}}
      - {given: {grade: SPSR490}, expect: {F_y: 325 MPa, F_u: 490 MPa}}
      - {given: {grade: STK500}, expect: {F_y: 355 MPa, F_u: 500 MPa}}
      - {given: {grade: STKT540}, expect: {F_y: 390 MPa, F_u: 540 MPa}}
      - {given: {grade: SKK590}, expect: {F_y: 440 MPa, F_u: 590 MPa}}
      - {given: {grade: STKM500}, expect: {F_y: 380 MPa, F_u: 500 MPa}}
      - {given: {grade: SSC400}, expect: {F_y: 245 MPa, F_u: 400 MPa}}
      - {given: {grade: SY295}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SPY345}, expect: {F_y: 345 MPa, F_u: 450 MPa}}
      - {given: {grade: SPY345M}, expect: {F_y: 345 MPa, F_u: 485 MPa}}
      - {given: {grade: SY390}, expect: {F_y: 390 MPa, F_u: 540 MPa}}
      - {given: {grade: SPY450}, expect: {F_y: 450 MPa, F_u: 550 MPa}}
      - {given: {grade: SPA-H}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SPA-C}, expect: {F_y: 315 MPa, F_u: 450 MPa}}
      - {given: {grade: SDP1}, expect: {F_y: 206 MPa, F_u: 270 MPa}}
      - {given: {grade: SDP2}, expect: {F_y: 245 MPa, F_u: 400 MPa}}
      - {given: {grade: SDP3}, expect: {F_y: incomplete, F_u: 450 MPa}}
  - source: read from the notes to tables 2.4.1-2 and 2.4.1-3
    cases:
      - {given: {grade: SCW490-CF, t_max: 40 mm}, expect: {F_y: 325 MPa, F_u: 490 MPa}}
      - {given: {grade: SCW490-CF, t_max: 41 mm}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SCW490-CF, t_max: 60 mm}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SCW490-CF, t_max: 61 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SHP400W, t_max: 15.9 mm}, expect: {F_y: 245 MPa, F_u: 400 MPa}}
      - {given: {grade: SHP400W, t_max: 16 mm}, expect: {F_y: 235 MPa, F_u: 400 MPa}}
      - {given: {grade: SHP490W, t_max: 15.9 mm}, expect: {F_y: 325 MPa, F_u: 490 MPa}}
      - {given: {grade: SHP490W, t_max: 16 mm}, expect: {F_y: 315 MPa, F_u: 490 MPa}}
  - source: read from the text
    cases:
      - {given: {grade: SM490, section: BH-800x400x20x45}, expect: {t_max: 45 mm, F_y: 295 MPa}}
      - {given: {section: BH-800x400x25x20}, expect: {t_max: 25 mm}}
      - given: {shape: BH, d: 800 mm, t_w: 12 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 400 mm, t_f_bot: 42 mm}
        expect: {t_max: 42 mm}
      - {given: {section: C-200x80x7.5x11}, expect: {t_max: 11 mm}}
      - {given: {section: P-165.2x4.5}, expect: {t_max: 4.5 mm}}
      - {given: {section: RB-50}, expect: {t_max: 50 mm}}
      - {given: {shape: other}, expect: {t_max: incomplete}}
      - {given: {grade: SC450}, expect: {F_y: incomplete, F_u: incomplete}}
      - {given: {F_y: 325 MPa}, expect: {F_u: incomplete}}
      - {given: {grade: SM490, t_max: 20 mm, F_y: 325 MPa}, expect: {F_u: 490 MPa}}
      - {given: {F_y: 400 MPa, F_u: 400 MPa}, expect: {strength_order: pass}}
      - {given: {F_y: 400 MPa, F_u: 395 MPa}, expect: {strength_order: refuse}}
  - source: read from the table
    cases:
      - {given: {grade: SS400, t_max: 10 mm, F_y: 450 MPa}, expect: {strength_order: refuse}}
      - {given: {F_y: 450 MPa}, expect: {strength_order: not-applicable}}
  - source: read from the table
    given: {grade: SM490, t: 41 mm}
    expect: {F_y: 295 MPa}
