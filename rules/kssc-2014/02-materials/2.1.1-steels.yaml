# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: steels
clause: "2.1.1"
title: {ko: 사용강재, en: Steels}
quantities:
  grade:
    name: {ko: 강종, en: Steel grade}
    help:
      ko: >-
        이 기준은 2017년 이전의 강종 기호(SS400, SM490 등)를 쓴다. 새 강종은 대응하는 옛 강종과 강도가 다르므로, 그 기호 그대로
        kds-14-31-2024로 검토하거나 F_y와 F_u를 입력한다.
      en: >-
        This edition has the grade names from before 2017 (SS400, SM490, ...). A new grade and its counterpart differ in
        strength, so check it under its own name with kds-14-31-2024, or give F_y and F_u.
    counterparts: {
      SS275: SS400, SS315: SS490, SS410: SS540, SM275: SM400, SM355: SM490 or SM490Y, SM420: SM520, SM460: SM570,
      SM355-TMC: SM490-TMC, SM420-TMC: SM520-TMC, SM460-TMC: SM570-TMC,
      SMA275: SMA400, SMA355: SMA490, SMA460: SMA570, SN275: SN400, SN355: SN490, SHN275: SHN400, SHN355: SHN490,
      HSB380: HSB500, HSB460: HSB600, HSB690: HSB800, HSA650: HSA800,
      SGT275: STK400, SGT355: STK490, SRT275: SPSR400, SRT355: SPSR490, SNT275: STKN400W or STKN400B, SNT355: STKN490B,
      SNRT295: SPAR295, SNRT360: SPAR360, SNRT275: SPAP235, SNRT355: SPAP325,
      SHT410: STKT540, SHT460: STKT590, STP275: SKK400, STP355: SKK490, STKM380: STKM500,
      SSC275: SSC400, SWH275: SWH400, SHP275: SHP400W, SHP355: SHP490W, SY300: SY295, SY400: SY390}
    type: text
    shared: true
  steel: {name: {ko: 강도 구분, en: Strength class}, type: text, shared: true}
  temporary: {name: {ko: 가설자재인지 여부, en: The member is temporary works}, type: flag, default: false}
  weldable: {name: {ko: 용접 가능 여부, en: Whether it may be welded}, choices: [freely, after-test, never]}
tables:
  - table: 2.1.1-1
    by: [grade]
    gives: [steel, weldable]
    rows:
      - [SS400, SS400, freely]
      - [SS490, SS490, never]
      - [SS540, SS540, never]
      - [[SM400, SM400A, SM400B, SM400C], SM400, freely]
      - [[SM490, SM490A, SM490B, SM490C], SM490, freely]
      - [[SM490Y, SM490YA, SM490YB], SM490Y, freely]
      - [[SM520, SM520B, SM520C], SM520, freely]
      - [[SM490-TMC, SM490C-TMC], SM490-TMC, freely]
      - [[SM520-TMC, SM520C-TMC], SM520-TMC, freely]
      - [[SMA400, SMA400A, SMA400B, SMA400C, SMA400AW, SMA400BW, SMA400CW, SMA400AP, SMA400BP, SMA400CP], SMA400,
         freely]
      - [[SMA490, SMA490A, SMA490B, SMA490C, SMA490AW, SMA490BW, SMA490CW, SMA490AP, SMA490BP, SMA490CP], SMA490,
         freely]
      - [[SMA570, SMA570W, SMA570P], SMA570, freely]
      - [[SN400, SN400A, SN400B, SN400C], SN400, freely]
      - [[SN490, SN490B, SN490C], SN490, freely]
      - [[HSB500, HSB500L, HSB500W], HSB500, freely]
      - [[HSB600, HSB600L, HSB600W], HSB600, freely]
      - [[HSB800, HSB800L, HSB800W], HSB800, freely]
      - [[SM570, SM570-TMC, SHN400, SHN490, HSA800], grade, freely]
      - [[STK490, STK500, SPSR490], grade, after-test]
      - [[STK400, SPSR400, STKN400W, STKN400B, STKN490B, STKN540B, STKT540, STKT590, STKM500], grade, freely]
      - [[SPAR295, SPAR360, SPAP235, SPAP325, SCW490-CF, SKK400, SKK490, SKK590, SKY400, SKY490], grade, freely]
      - [[SSC400, SWH400, SWH400L, SDP1, SDP2, SDP3, SHP400W, SHP490W, SPA-H, SPA-C], grade, freely]
      - [[SPY345, SPY345W, SPY345M, SPY450, SY295, SY390], grade, freely]
  # These take their strengths from their own KS standards.
  - table: 2.1.1-2
    by: [grade]
    gives: [steel, weldable]
    rows:
      - [[SGH400, SGH440, SGH490, SGH540, SGC400, SGC440, SGC490, SGC570, SCW410, SCW480], by KS, freely]
      - [[SM35C, SM45C, SF490A, SF540A, SC450, SC480, SCMn1A, SCMn2A, SCHB1, SCHB2, SCHB3], by KS, after-test]
      - [[GC250, GCD400, GCD450], by KS, after-test]
      - [[SWRS, HSWR, SW-A, SW-B, SW-C, PW-1, PW-2, PW-3, SWPC1, SWPC2, SWPC7, SWPC19, SWPD1, SWPD3], by KS, after-test]
      - [[SBPR785/1030, SBPR930/1080, SBPR930/1180], by KS, after-test]
requirements:
  welded_section:
    name: {ko: 용접 단면에는 용접할 수 있는 강재를 쓴다, en: A welded section is of a steel that may be welded}
    kind: detailing
    when: given(grade) and shape == "BH"
    require: weldable != "never"
  unwelded:
    name: {ko: 이 강종은 용접하지 않는 부재에만 쓴다, en: This grade is for members that are not welded}
    kind: manual
    when: given(grade) and weldable == "never"
  welding_test:
    name: {ko: 이 강종을 용접하려면 용접 시공시험으로 용접성을 확인한다, en: This grade may be welded only after a welding trial}
    kind: manual
    when: given(grade) and weldable == "after-test"
  bridge_grade:
    name: {ko: 교량에는 SS490과 SS540을 쓰지 않는다, en: A bridge has no SS490 or SS540}
    kind: detailing
    when: given(grade) and structure == "bridge"
    require: steel not in ["SS490", "SS540"]
  bridge_ss400:
    name:
      ko: 교량 주부재의 SS400 용접은 얇은 가설자재에 한한다
      en: Welded SS400 in a main member of a bridge is for thin temporary works
    kind: detailing
    when: given(grade) and steel == "SS400" and structure == "bridge" and shape == "BH" and role == "main"
    require: temporary and t_max <= 22*mm
  bridge_ss400_use:
    name:
      ko: 교량의 SS400은 가설자재나 2차부재에서 용접 시공시험을 거친 경우에만 용접한다
      en: In a bridge, SS400 is welded only in temporary works or secondary members, and after a welding trial
    kind: manual
    when: given(grade) and steel == "SS400" and structure == "bridge"
  bridge_plate_grade:
    name:
      ko: 교량용 강판의 강종은 판 두께에 따라 표 2.1.1-3으로, 인장부재는 10.2로 선정한다
      en: Choose the grade of a bridge plate for its thickness by Table 2.1.1-3, and by 10.2 in tension
    kind: manual
    when: structure == "bridge"
set_aside:
  - tables: [2.1.1-3]
    as: manual
    why: {ko: 두께 범위를 나타낸 막대가 원문에서 소실되었다., en: The bars that mark the ranges of thickness are lost from the text.}
examples:
  - source: read from table 2.1.1-1 and its notes
    cases:
      - {given: {grade: SS400}, expect: {steel: SS400, weldable: freely}}
      - {given: {grade: SS490}, expect: {steel: SS490, weldable: never}}
      - {given: {grade: SS540}, expect: {steel: SS540, weldable: never}}
      - {given: {grade: SM400B}, expect: {steel: SM400, weldable: freely}}
      - {given: {grade: SM490A}, expect: {steel: SM490, weldable: freely}}
      - {given: {grade: SM490YB}, expect: {steel: SM490Y, weldable: freely}}
      - {given: {grade: SM520C}, expect: {steel: SM520, weldable: freely}}
      - {given: {grade: SM490C-TMC}, expect: {steel: SM490-TMC, weldable: freely}}
      - {given: {grade: SM520C-TMC}, expect: {steel: SM520-TMC, weldable: freely}}
      - {given: {grade: SMA400BW}, expect: {steel: SMA400, weldable: freely}}
      - {given: {grade: SMA490CP}, expect: {steel: SMA490, weldable: freely}}
      - {given: {grade: SMA570W}, expect: {steel: SMA570, weldable: freely}}
      - {given: {grade: SN400C}, expect: {steel: SN400, weldable: freely}}
      - {given: {grade: SN490B}, expect: {steel: SN490, weldable: freely}}
      - {given: {grade: HSB500L}, expect: {steel: HSB500, weldable: freely}}
      - {given: {grade: HSB600W}, expect: {steel: HSB600, weldable: freely}}
      - {given: {grade: HSB800L}, expect: {steel: HSB800, weldable: freely}}
      - {given: {grade: SHN490}, expect: {steel: SHN490, weldable: freely}}
      - {given: {grade: STK490}, expect: {steel: STK490, weldable: after-test}}
      - {given: {grade: STK500}, expect: {steel: STK500, weldable: after-test}}
      - {given: {grade: SPSR490}, expect: {steel: SPSR490, weldable: after-test}}
      - {given: {grade: STK400}, expect: {steel: STK400, weldable: freely}}
      - {given: {grade: SPAR295}, expect: {steel: SPAR295, weldable: freely}}
      - {given: {grade: SSC400}, expect: {steel: SSC400, weldable: freely}}
      - {given: {grade: SY295}, expect: {steel: SY295, weldable: freely}}
  - source: read from table 2.1.1-2; its note on castings and forgings is extended to wires and bars, to be safe
    cases:
      - {given: {grade: SCW410}, expect: {steel: by KS, weldable: freely}}
      - {given: {grade: SC450}, expect: {steel: by KS, weldable: after-test}}
      - {given: {grade: GC250}, expect: {steel: by KS, weldable: after-test}}
      - {given: {grade: SWPC7}, expect: {steel: by KS, weldable: after-test}}
      - {given: {grade: SBPR930/1080}, expect: {steel: by KS, weldable: after-test}}
  - source: read from the notes to table 2.1.1-1
    cases:
      - given: {grade: SS490, shape: BH}
        expect: {welded_section: fail, unwelded: manual, welding_test: not-applicable}
      - given: {grade: SS400, shape: BH}
        expect: {welded_section: pass, unwelded: not-applicable, bridge_ss400: not-applicable}
      - {given: {grade: SS540, shape: H}, expect: {welded_section: not-applicable, bridge_grade: not-applicable}}
      - {given: {grade: STK490}, expect: {welding_test: manual}}
      - {given: {grade: SS400}, expect: {bridge_ss400_use: not-applicable, bridge_plate_grade: not-applicable}}
  - source: read from note 1 of table 2.1.1-1, taking its 22 mm as a limit on temporary works alone
    given: {structure: bridge}
    cases:
      - {given: {grade: SS490}, expect: {bridge_grade: fail}}
      - {given: {grade: SS540}, expect: {bridge_grade: fail}}
      - given: {grade: SM400, shape: BH}
        expect: {bridge_grade: pass, bridge_ss400: not-applicable, bridge_ss400_use: not-applicable,
                 bridge_plate_grade: manual}
      - {given: {grade: SS400, section: BH-800x300x12x22}, expect: {bridge_ss400: fail, bridge_ss400_use: manual}}
      - {given: {grade: SS400, section: BH-800x300x12x22, temporary: true}, expect: {bridge_ss400: pass}}
      - {given: {grade: SS400, section: BH-800x300x12x23, temporary: true}, expect: {bridge_ss400: fail}}
      - {given: {grade: SS400, section: BH-800x300x12x23}, expect: {bridge_ss400: fail}}
      - {given: {grade: SS400, section: BH-800x300x12x23, role: secondary}, expect: {bridge_ss400: not-applicable}}
      - {given: {grade: SS400, shape: H}, expect: {bridge_grade: pass, bridge_ss400: not-applicable}}
