# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: steel_strengths
renumber: {2.4.1: 3.4.1}
mended: [F_y]
tables:
  - table: 3.4-1
    by: [steel, t_max]
    gives: [F_y, F_u]
    jump: 9%
    rows:
      - [SS235, t_max <= 16, 235, 330]
      - [SS235, 16 < t_max <= 40, 225, 330]
      - [SS235, 40 < t_max <= 100, 205, 330]
      - [SS235, t_max > 100, 195, 330]
      - [[SS275, SM275, SMA275], t_max <= 16, 275, 410]
      - [[SS275, SM275, SMA275], 16 < t_max <= 40, 265, 410]
      - [SS275, 40 < t_max <= 100, 245, 410]
      - [[SM275, SMA275], 40 < t_max <= 75, 255, 410]
      - [[SM275, SMA275], 75 < t_max <= 100, 245, 410]
      - [[SS275, SM275], t_max > 100, 235, 410]
      - [SS315, t_max <= 16, 315, 490]
      - [SS315, 16 < t_max <= 40, 305, 490]
      - [SS315, 40 < t_max <= 100, 295, 490]
      - [SS315, t_max > 100, 275, 490]
      - [[SM355, SMA355], t_max <= 16, 355, 490]
      - [[SM355, SMA355], 16 < t_max <= 40, 345, 490]
      - [[SM355, SMA355], 40 < t_max <= 75, 335, 490]
      - [[SM355, SMA355], 75 < t_max <= 100, 325, 490]
      - [SM355, t_max > 100, 305, 490]
      - [SS410, t_max <= 16, 410, 540]
      - [SS410, 16 < t_max <= 40, 400, 540]
      - [SM420, t_max <= 16, 420, 520]
      - [SM420, 16 < t_max <= 40, 410, 520]
      - [SM420, 40 < t_max <= 75, 400, 520]
      - [SM420, 75 < t_max <= 100, 390, 520]
      - [SM420, t_max > 100, 380, 520]
      - [SS450, t_max <= 16, 450, 590]
      - [SS450, 16 < t_max <= 40, 440, 590]
      - [[SM460, SMA460], t_max <= 16, 460, 570]
      - [[SM460, SMA460], 16 < t_max <= 40, 450, 570]
      - [[SM460, SMA460], 40 < t_max <= 75, 430, 570]
      - [[SM460, SMA460], 75 < t_max <= 100, 420, 570]
      - [SM460, 100 < t_max <= 150, ask, 570] # made by agreement
      - [SS550, t_max <= 16, 550, 690]
      - [SS550, 16 < t_max <= 40, 540, 690]
      - [HSB380, t_max <= 100, 380, 500]
      - [HSM380, t_max <= 40, 380, 500]
      - [HSB460, t_max <= 100, 460, 600]
      - [HSB690, t_max <= 80, 690, 800]
      - [HSA650, t_max <= 80, 650, 800]
      - [SN275, t_max <= 6, ask, 410]
      - [SN355, t_max <= 6, ask, 490]
      - [SN460, t_max <= 6, ask, 570]
      - [SN275, 6 < t_max <= 40, 275, 410]
      - [SN355, 6 < t_max <= 40, 355, 490]
      - [SN355, 40 < t_max <= 100, 335, 490]
      - [SN460, 6 < t_max <= 40, 460, 570]
      - [SN460, 40 < t_max <= 100, 440, 570]
      # Note 2 gives SHN a range of its own, with no least thickness; KDS 41 30 10 has none either.
      - [SHN275, t_max <= 75, 275, 410]
      - [SHN355, t_max <= 75, 355, 490]
      - [SHN420, t_max <= 75, 420, 520]
      - [SHN460, t_max <= 75, 460, 570]
  # The notes tell these apart by their quality.
  - table: 3.4-1
    by: [grade, t_max]
    gives: [F_y, F_u]
    jump: 9%
    rows:
      - [[SMA275A, SMA275AW, SMA275AP, SMA275B, SMA275BW, SMA275BP], t_max > 100, 235, 410]
      - [[SMA355A, SMA355AW, SMA355AP, SMA355B, SMA355BW, SMA355BP], t_max > 100, 305, 490]
      - [SN275A, 40 < t_max <= 100, 265, 410]
      - [[SN275, SN275B, SN275C], 40 < t_max <= 100, 255, 410]
  - table: 3.4-1
    when: t_max <= 80*mm or (structure == "bridge" and t_max <= 100*mm)
    by: [steel]
    gives: [F_y, F_u]
    rows:
      - [SM275-TMC, 275, 410]
      - [SM355-TMC, 355, 490]
      - [SM420-TMC, 420, 520]
      - [SM460-TMC, 460, 570]
  - table: 3.4-2
    by: [steel, t_max]
    gives: [F_y, F_u]
    jump: 7.3%
    rows:
      - [SGT275, t_max <= 40, 275, 410]
      - [SGT355, t_max <= 40, 355, 500]
      - [SGT410, t_max <= 40, 410, 540]
      - [SGT450, t_max <= 40, 450, 590]
      - [SGT550, t_max <= 40, 550, 690]
      - [SRT275, t_max <= 30, 275, 410]
      - [SRT355, t_max <= 30, 355, 500]
      - [SRT410, t_max <= 30, 410, 540]
      - [SRT450, t_max <= 30, 450, 590]
      - [SRT550, t_max <= 30, 550, 690]
      - [STP275, any, 275, 400]
      - [STP355, any, 355, 490]
      - [STP380, any, 380, 500]
      - [STP450, any, 450, 590]
      - [STP550, any, 550, 690]
      - [STKM380, t_max <= 40, 380, 500]
      - [SHT410, any, 410, 550]
      - [SHT460, t_max <= 25, 460, 590]
      - [SKY400, any, 235, 400]
      - [SKY490, any, 315, 490]
      - [SKY500, any, 385, 500]
      - [SNT275, t_max <= 40, 275, 410]
      - [SNT275, 40 < t_max <= 100, 255, 410]
      - [SNT355, t_max <= 40, 355, 490]
      - [SNT355, 40 < t_max <= 100, 335, 490]
      - [SNT460, t_max <= 40, 460, 570]
      - [SNT460, 40 < t_max <= 100, 440, 570]
      - [SNRT295E, 6 <= t_max <= 22, 295, 410]
      - [SNRT360E, 6 <= t_max <= 22, 360, 490]
      - [SNRT275A, 6 <= t_max <= 40, 275, 410]
      - [SNRT355A, 6 <= t_max <= 40, 355, 490]
      - [[SDP1, SDP2, SDP3], any, ask, ask] # those of the sheet that the deck is made from
  - table: 3.4-3
    by: [steel, t_max]
    gives: [F_y, F_u]
    jump: 3.7%
    rows:
      - [[SWH275, SSC275], any, 275, 410]
      - [SWH355, any, 355, 490]
      - [SWH420, any, 420, 520]
      - [SWH460, any, 460, 570]
      - [SHP275, t_max < 16, 275, 410]
      - [SHP275, t_max >= 16, 265, 410]
      - [SHP355, t_max < 16, 355, 490]
      - [SHP355, t_max >= 16, 345, 490]
      - [SHP450, t_max < 16, 450, 550]
      - [SHP450, t_max >= 16, 440, 550]
      - [SPY345, any, 345, 450]
      - [SPY345M, any, 345, 485]
      - [SPY380M, any, 380, 500]
      - [SPY450, any, 450, 550]
      - [SY300, any, 300, 500]
      - [SY400, any, 400, 550]
      - [SPA-H, t_max <= 16, 355, 490]
      - - SPA-C
        - 0.6 <= t_max <= 2.3
        - 315
        - 450
        - reading:
            ko: >-
              표는 SPA를 한 열(355, 490 MPa)로 묶으나, 2014년 기준은 같은 기호 SPA-C에 315, 450 MPa을 준다. 낮은 값을 썼다.
            en: >-
              The table has one column for SPA, 355 and 490 MPa, but the 2014 edition gives SPA-C, under the same name,
              315 and 450 MPa. The lower pair is used.
  - by: [steel]
    gives: [F_y, F_u]
    rows:
      - [by KS, ask, ask]
examples:
  - source: read from table 3.4-1 and its notes
    cases:
      - {given: {grade: SS235, t_max: 16 mm}, expect: {F_y: 235 MPa, F_u: 330 MPa}}
      - {given: {grade: SS235, t_max: 16.5 mm}, expect: {F_y: 225 MPa, F_u: 330 MPa}}
      - {given: {grade: SS235, t_max: 40 mm}, expect: {F_y: 225 MPa}}
      - {given: {grade: SS235, t_max: 41 mm}, expect: {F_y: 205 MPa, F_u: 330 MPa}}
      - {given: {grade: SS235, t_max: 100 mm}, expect: {F_y: 205 MPa}}
      - {given: {grade: SS235, t_max: 101 mm}, expect: {F_y: 195 MPa, F_u: 330 MPa}}
      - {given: {grade: SS275, t_max: 16 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SS275, t_max: 16.5 mm}, expect: {F_y: 265 MPa, F_u: 410 MPa}}
      - {given: {grade: SS275, t_max: 40 mm}, expect: {F_y: 265 MPa}}
      - {given: {grade: SS275, t_max: 41 mm}, expect: {F_y: 245 MPa, F_u: 410 MPa}}
      - {given: {grade: SS275, t_max: 100 mm}, expect: {F_y: 245 MPa}}
      - {given: {grade: SS275, t_max: 101 mm}, expect: {F_y: 235 MPa, F_u: 410 MPa}}
      - {given: {grade: SM275, t_max: 16 mm}, expect: {F_y: 275 MPa}}
      - {given: {grade: SM275, t_max: 40 mm}, expect: {F_y: 265 MPa}}
      - {given: {grade: SM275, t_max: 41 mm}, expect: {F_y: 255 MPa, F_u: 410 MPa}}
      - {given: {grade: SM275, t_max: 75 mm}, expect: {F_y: 255 MPa}}
      - {given: {grade: SM275, t_max: 76 mm}, expect: {F_y: 245 MPa, F_u: 410 MPa}}
      - {given: {grade: SM275, t_max: 100 mm}, expect: {F_y: 245 MPa}}
      - {given: {grade: SM275, t_max: 101 mm}, expect: {F_y: 235 MPa, F_u: 410 MPa}}
      - {given: {grade: SS315, t_max: 16 mm}, expect: {F_y: 315 MPa, F_u: 490 MPa}}
      - {given: {grade: SS315, t_max: 16.5 mm}, expect: {F_y: 305 MPa, F_u: 490 MPa}}
      - {given: {grade: SS315, t_max: 40 mm}, expect: {F_y: 305 MPa}}
      - {given: {grade: SS315, t_max: 41 mm}, expect: {F_y: 295 MPa, F_u: 490 MPa}}
      - {given: {grade: SS315, t_max: 100 mm}, expect: {F_y: 295 MPa}}
      - {given: {grade: SS315, t_max: 101 mm}, expect: {F_y: 275 MPa, F_u: 490 MPa}}
      - {given: {grade: SM355, t_max: 16 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SM355, t_max: 16.5 mm}, expect: {F_y: 345 MPa, F_u: 490 MPa}}
      - {given: {grade: SM355, t_max: 40 mm}, expect: {F_y: 345 MPa}}
      - {given: {grade: SM355, t_max: 41 mm}, expect: {F_y: 335 MPa, F_u: 490 MPa}}
      - {given: {grade: SM355, t_max: 75 mm}, expect: {F_y: 335 MPa}}
      - {given: {grade: SM355, t_max: 76 mm}, expect: {F_y: 325 MPa, F_u: 490 MPa}}
      - {given: {grade: SM355, t_max: 100 mm}, expect: {F_y: 325 MPa}}
      - {given: {grade: SM355, t_max: 101 mm}, expect: {F_y: 305 MPa, F_u: 490 MPa}}
      - {given: {grade: SS410, t_max: 16 mm}, expect: {F_y: 410 MPa, F_u: 540 MPa}}
      - {given: {grade: SS410, t_max: 16.5 mm}, expect: {F_y: 400 MPa, F_u: 540 MPa}}
      - {given: {grade: SS410, t_max: 40 mm}, expect: {F_y: 400 MPa}}
      - {given: {grade: SS410, t_max: 41 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM420, t_max: 16 mm}, expect: {F_y: 420 MPa, F_u: 520 MPa}}
      - {given: {grade: SM420, t_max: 16.5 mm}, expect: {F_y: 410 MPa, F_u: 520 MPa}}
      - {given: {grade: SM420, t_max: 40 mm}, expect: {F_y: 410 MPa}}
      - {given: {grade: SM420, t_max: 41 mm}, expect: {F_y: 400 MPa, F_u: 520 MPa}}
      - {given: {grade: SM420, t_max: 75 mm}, expect: {F_y: 400 MPa}}
      - {given: {grade: SM420, t_max: 76 mm}, expect: {F_y: 390 MPa, F_u: 520 MPa}}
      - {given: {grade: SM420, t_max: 100 mm}, expect: {F_y: 390 MPa}}
      - {given: {grade: SM420, t_max: 101 mm}, expect: {F_y: 380 MPa, F_u: 520 MPa}}
      - {given: {grade: SS450, t_max: 16 mm}, expect: {F_y: 450 MPa, F_u: 590 MPa}}
      - {given: {grade: SS450, t_max: 16.5 mm}, expect: {F_y: 440 MPa, F_u: 590 MPa}}
      - {given: {grade: SS450, t_max: 40 mm}, expect: {F_y: 440 MPa}}
      - {given: {grade: SS450, t_max: 41 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM460, t_max: 16 mm}, expect: {F_y: 460 MPa, F_u: 570 MPa}}
      - {given: {grade: SM460, t_max: 16.5 mm}, expect: {F_y: 450 MPa, F_u: 570 MPa}}
      - {given: {grade: SM460, t_max: 40 mm}, expect: {F_y: 450 MPa}}
      - {given: {grade: SM460, t_max: 41 mm}, expect: {F_y: 430 MPa, F_u: 570 MPa}}
      - {given: {grade: SM460, t_max: 75 mm}, expect: {F_y: 430 MPa}}
      - {given: {grade: SM460, t_max: 76 mm}, expect: {F_y: 420 MPa, F_u: 570 MPa}}
      - {given: {grade: SM460, t_max: 100 mm}, expect: {F_y: 420 MPa}}
      - {given: {grade: SS550, t_max: 16 mm}, expect: {F_y: 550 MPa, F_u: 690 MPa}}
      - {given: {grade: SS550, t_max: 16.5 mm}, expect: {F_y: 540 MPa, F_u: 690 MPa}}
      - {given: {grade: SS550, t_max: 40 mm}, expect: {F_y: 540 MPa}}
      - {given: {grade: SS550, t_max: 41 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM460B, t_max: 101 mm}, expect: {F_y: incomplete, F_u: 570 MPa}}
      - {given: {grade: SM460B, t_max: 150 mm}, expect: {F_y: incomplete, F_u: 570 MPa}}
      - {given: {grade: SM460B, t_max: 152 mm}, expect: {F_y: out-of-scope, F_u: out-of-scope}}
      - {given: {grade: SMA275AW, t_max: 16 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SMA275CW, t_max: 100 mm}, expect: {F_y: 245 MPa, F_u: 410 MPa}}
      - {given: {grade: SMA275BP, t_max: 101 mm}, expect: {F_y: 235 MPa, F_u: 410 MPa}}
      - {given: {grade: SMA275CW, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SMA355AP, t_max: 40 mm}, expect: {F_y: 345 MPa, F_u: 490 MPa}}
      - {given: {grade: SMA355BW, t_max: 100 mm}, expect: {F_y: 325 MPa, F_u: 490 MPa}}
      - {given: {grade: SMA355AW, t_max: 101 mm}, expect: {F_y: 305 MPa, F_u: 490 MPa}}
      - {given: {grade: SMA355CP, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SMA460W, t_max: 75 mm}, expect: {F_y: 430 MPa, F_u: 570 MPa}}
      - {given: {grade: SMA460P, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: HSB380, t_max: 100 mm}, expect: {F_y: 380 MPa, F_u: 500 MPa}}
      - {given: {grade: HSB380, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: HSM380, t_max: 40 mm}, expect: {F_y: 380 MPa, F_u: 500 MPa}}
      - {given: {grade: HSM380, t_max: 40.8 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: HSB460, t_max: 100 mm}, expect: {F_y: 460 MPa, F_u: 600 MPa}}
      - {given: {grade: HSB460, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: HSB690, t_max: 80 mm}, expect: {F_y: 690 MPa, F_u: 800 MPa}}
      - {given: {grade: HSB690, t_max: 81 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: HSA650, t_max: 80 mm}, expect: {F_y: 650 MPa, F_u: 800 MPa}}
      - {given: {grade: HSA650, t_max: 81 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM275-TMC, t_max: 80 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SM355-TMC, t_max: 80 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SM420-TMC, t_max: 80 mm}, expect: {F_y: 420 MPa, F_u: 520 MPa}}
      - {given: {grade: SM460-TMC, t_max: 80 mm}, expect: {F_y: 460 MPa, F_u: 570 MPa}}
      - {given: {grade: SM275-TMC, t_max: 81 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM275-TMC, t_max: 100 mm, structure: bridge}, expect: {F_y: 275 MPa}}
      - {given: {grade: SM275-TMC, t_max: 101 mm, structure: bridge}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM355-TMC, t_max: 81 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM355-TMC, t_max: 100 mm, structure: bridge}, expect: {F_y: 355 MPa}}
      - {given: {grade: SM355-TMC, t_max: 101 mm, structure: bridge}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM420-TMC, t_max: 81 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM420-TMC, t_max: 100 mm, structure: bridge}, expect: {F_y: 420 MPa}}
      - {given: {grade: SM420-TMC, t_max: 101 mm, structure: bridge}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM460-TMC, t_max: 81 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SM460-TMC, t_max: 100 mm, structure: bridge}, expect: {F_y: 460 MPa}}
      - {given: {grade: SM460-TMC, t_max: 101 mm, structure: bridge}, expect: {F_y: out-of-scope}}
      - {given: {grade: SN275B, t_max: 6 mm}, expect: {F_y: incomplete, F_u: 410 MPa}}
      - {given: {grade: SN275B, t_max: 6.1 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SN275B, t_max: 40 mm}, expect: {F_y: 275 MPa}}
      - {given: {grade: SN275B, t_max: 41 mm}, expect: {F_y: 255 MPa, F_u: 410 MPa}}
      - {given: {grade: SN275B, t_max: 100 mm}, expect: {F_y: 255 MPa}}
      - {given: {grade: SN275B, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SN355B, t_max: 6 mm}, expect: {F_y: incomplete, F_u: 490 MPa}}
      - {given: {grade: SN355B, t_max: 6.1 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SN355B, t_max: 40 mm}, expect: {F_y: 355 MPa}}
      - {given: {grade: SN355B, t_max: 41 mm}, expect: {F_y: 335 MPa, F_u: 490 MPa}}
      - {given: {grade: SN355B, t_max: 100 mm}, expect: {F_y: 335 MPa}}
      - {given: {grade: SN355B, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SN460C, t_max: 6 mm}, expect: {F_y: incomplete, F_u: 570 MPa}}
      - {given: {grade: SN460C, t_max: 6.1 mm}, expect: {F_y: 460 MPa, F_u: 570 MPa}}
      - {given: {grade: SN460C, t_max: 40 mm}, expect: {F_y: 460 MPa}}
      - {given: {grade: SN460C, t_max: 41 mm}, expect: {F_y: 440 MPa, F_u: 570 MPa}}
      - {given: {grade: SN460C, t_max: 100 mm}, expect: {F_y: 440 MPa}}
      - {given: {grade: SN460C, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SN275A, t_max: 40 mm}, expect: {F_y: 275 MPa}}
      - {given: {grade: SN275A, t_max: 41 mm}, expect: {F_y: 265 MPa, F_u: 410 MPa}}
      - {given: {grade: SN275A, t_max: 100 mm}, expect: {F_y: 265 MPa}}
      - {given: {grade: SN275A, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SHN275, t_max: 75 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SHN275, t_max: 76 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SHN355, t_max: 75 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SHN355, t_max: 76 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SHN420, t_max: 75 mm}, expect: {F_y: 420 MPa, F_u: 520 MPa}}
      - {given: {grade: SHN420, t_max: 76 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SHN460, t_max: 75 mm}, expect: {F_y: 460 MPa, F_u: 570 MPa}}
      - {given: {grade: SHN460, t_max: 76 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SHN275, t_max: 5.5 mm}, expect: {F_y: 275 MPa}}
  - source: read from table 3.4-2 and its notes
    cases:
      - {given: {grade: SGT275, t_max: 40 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SGT275, t_max: 40.8 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SGT355, t_max: 40 mm}, expect: {F_y: 355 MPa, F_u: 500 MPa}}
      - {given: {grade: SGT355, t_max: 40.8 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SGT410, t_max: 40 mm}, expect: {F_y: 410 MPa, F_u: 540 MPa}}
      - {given: {grade: SGT410, t_max: 40.8 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SGT450, t_max: 40 mm}, expect: {F_y: 450 MPa, F_u: 590 MPa}}
      - {given: {grade: SGT450, t_max: 40.8 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SGT550, t_max: 40 mm}, expect: {F_y: 550 MPa, F_u: 690 MPa}}
      - {given: {grade: SGT550, t_max: 40.8 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SRT275, t_max: 30 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SRT275, t_max: 30.6 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SRT355, t_max: 30 mm}, expect: {F_y: 355 MPa, F_u: 500 MPa}}
      - {given: {grade: SRT355, t_max: 30.6 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SRT410, t_max: 30 mm}, expect: {F_y: 410 MPa, F_u: 540 MPa}}
      - {given: {grade: SRT410, t_max: 30.6 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SRT450, t_max: 30 mm}, expect: {F_y: 450 MPa, F_u: 590 MPa}}
      - {given: {grade: SRT450, t_max: 30.6 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SRT550, t_max: 30 mm}, expect: {F_y: 550 MPa, F_u: 690 MPa}}
      - {given: {grade: SRT550, t_max: 30.6 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: STKM380, t_max: 40 mm}, expect: {F_y: 380 MPa, F_u: 500 MPa}}
      - {given: {grade: STKM380, t_max: 40.8 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SHT460, t_max: 25 mm}, expect: {F_y: 460 MPa, F_u: 590 MPa}}
      - {given: {grade: SHT460, t_max: 25.5 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: STP275, t_max: 12 mm}, expect: {F_y: 275 MPa, F_u: 400 MPa}}
      - {given: {grade: STP355, t_max: 12 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: STP380, t_max: 12 mm}, expect: {F_y: 380 MPa, F_u: 500 MPa}}
      - {given: {grade: STP450, t_max: 12 mm}, expect: {F_y: 450 MPa, F_u: 590 MPa}}
      - {given: {grade: STP550, t_max: 12 mm}, expect: {F_y: 550 MPa, F_u: 690 MPa}}
      - {given: {grade: SHT410, t_max: 12 mm}, expect: {F_y: 410 MPa, F_u: 550 MPa}}
      - {given: {grade: SKY400, t_max: 12 mm}, expect: {F_y: 235 MPa, F_u: 400 MPa}}
      - {given: {grade: SKY490, t_max: 12 mm}, expect: {F_y: 315 MPa, F_u: 490 MPa}}
      - {given: {grade: SKY500, t_max: 12 mm}, expect: {F_y: 385 MPa, F_u: 500 MPa}}
      - {given: {grade: SNT275E, t_max: 40 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SNT275E, t_max: 41 mm}, expect: {F_y: 255 MPa, F_u: 410 MPa}}
      - {given: {grade: SNT275E, t_max: 100 mm}, expect: {F_y: 255 MPa}}
      - {given: {grade: SNT275E, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNT355A, t_max: 40 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SNT355A, t_max: 41 mm}, expect: {F_y: 335 MPa, F_u: 490 MPa}}
      - {given: {grade: SNT355A, t_max: 100 mm}, expect: {F_y: 335 MPa}}
      - {given: {grade: SNT355A, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNT460A, t_max: 40 mm}, expect: {F_y: 460 MPa, F_u: 570 MPa}}
      - {given: {grade: SNT460A, t_max: 41 mm}, expect: {F_y: 440 MPa, F_u: 570 MPa}}
      - {given: {grade: SNT460A, t_max: 100 mm}, expect: {F_y: 440 MPa}}
      - {given: {grade: SNT460A, t_max: 101 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNRT295E, t_max: 5.9 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNRT295E, t_max: 6 mm}, expect: {F_y: 295 MPa}}
      - {given: {grade: SNRT295E, t_max: 22 mm}, expect: {F_y: 295 MPa, F_u: 410 MPa}}
      - {given: {grade: SNRT295E, t_max: 22.4 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNRT360E, t_max: 5.9 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNRT360E, t_max: 6 mm}, expect: {F_y: 360 MPa}}
      - {given: {grade: SNRT360E, t_max: 22 mm}, expect: {F_y: 360 MPa, F_u: 490 MPa}}
      - {given: {grade: SNRT360E, t_max: 22.4 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNRT275A, t_max: 5.9 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNRT275A, t_max: 6 mm}, expect: {F_y: 275 MPa}}
      - {given: {grade: SNRT275A, t_max: 40 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SNRT275A, t_max: 40.8 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNRT355A, t_max: 5.9 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SNRT355A, t_max: 6 mm}, expect: {F_y: 355 MPa}}
      - {given: {grade: SNRT355A, t_max: 40 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SNRT355A, t_max: 40.8 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SDP1, t_max: 1.2 mm}, expect: {F_y: incomplete, F_u: incomplete}}
  - source: read from table 3.4-3 and its notes, and 3.4.1(2)
    cases:
      - {given: {grade: SSC275, t_max: 6 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SWH275L, t_max: 6 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SWH355, t_max: 6 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SWH420, t_max: 6 mm}, expect: {F_y: 420 MPa, F_u: 520 MPa}}
      - {given: {grade: SWH460, t_max: 6 mm}, expect: {F_y: 460 MPa, F_u: 570 MPa}}
      - {given: {grade: SPY345W, t_max: 6 mm}, expect: {F_y: 345 MPa, F_u: 450 MPa}}
      - {given: {grade: SPY345M, t_max: 6 mm}, expect: {F_y: 345 MPa, F_u: 485 MPa}}
      - {given: {grade: SPY380M, t_max: 6 mm}, expect: {F_y: 380 MPa, F_u: 500 MPa}}
      - {given: {grade: SPY450, t_max: 6 mm}, expect: {F_y: 450 MPa, F_u: 550 MPa}}
      - {given: {grade: SY300, t_max: 6 mm}, expect: {F_y: 300 MPa, F_u: 500 MPa}}
      - {given: {grade: SY400W, t_max: 6 mm}, expect: {F_y: 400 MPa, F_u: 550 MPa}}
      - {given: {grade: SHP275, t_max: 15.9 mm}, expect: {F_y: 275 MPa, F_u: 410 MPa}}
      - {given: {grade: SHP275, t_max: 16 mm}, expect: {F_y: 265 MPa, F_u: 410 MPa}}
      - {given: {grade: SHP355W, t_max: 15.9 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SHP355W, t_max: 16 mm}, expect: {F_y: 345 MPa, F_u: 490 MPa}}
      - {given: {grade: SHP450W, t_max: 15.9 mm}, expect: {F_y: 450 MPa, F_u: 550 MPa}}
      - {given: {grade: SHP450W, t_max: 16 mm}, expect: {F_y: 440 MPa, F_u: 550 MPa}}
      - {given: {grade: SPA-H, t_max: 16 mm}, expect: {F_y: 355 MPa, F_u: 490 MPa}}
      - {given: {grade: SPA-H, t_max: 16.3 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SF-A, t_max: 20 mm}, expect: {F_y: incomplete, F_u: incomplete}}
  - source: read from note 3 of table 3.4-3, with the lower strengths that the 2014 edition gives SPA-C
    cases:
      - {given: {grade: SPA-C, t_max: 0.59 mm}, expect: {F_y: out-of-scope}}
      - {given: {grade: SPA-C, t_max: 0.6 mm}, expect: {F_y: 315 MPa, F_u: 450 MPa}}
      - {given: {grade: SPA-C, t_max: 2.3 mm}, expect: {F_y: 315 MPa}}
      - {given: {grade: SPA-C, t_max: 2.35 mm}, expect: {F_y: out-of-scope}}
