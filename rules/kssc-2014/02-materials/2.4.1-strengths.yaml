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
      en: The columns of Tables 2.4.1-1 to -3 are displaced in the text; they are rebuilt from the notes and the grade names.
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
        - reading: {ko: SMA490이 속한 열을 알 수 없어 강도가 낮은 SM490의 열로 보았다., en: "The column of SMA490 is lost; it takes the lower one, SM490's."}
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
        - reading: {ko: STKM500의 항복강도는 소실되어 후속 강종 STKM380의 값을 썼다., en: 'The cell of STKM500 is lost; it takes the F_y of its successor, STKM380.'}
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
    when: given(F_u)
    require: F_u >= F_y
