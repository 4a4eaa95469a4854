# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: steels
renumber: {2.1.1: 3.1.1}
drops: [bridge_grade, bridge_ss400, bridge_ss400_use, set_aside]
quantities:
  grade:
    help:
      ko: >-
        이 기준은 2017년 이후의 강종 기호(SS275, SM355 등)를 쓴다. 옛 강종은 대응하는 새 강종과 강도가 다르므로, 기존 강재는
        그 기호 그대로 kssc-2014로 검토하거나 F_y와 F_u를 입력한다.
      en: >-
        This edition has the grade names of 2017 (SS275, SM355, ...). An old grade and its counterpart differ in
        strength, so check existing steel under its own name with kssc-2014, or give F_y and F_u.
    counterparts: {
      SS400: SS275, SS490: SS315, SS540: SS410, SM400: SM275, SM490: SM355, SM520: SM420, SM570: SM460,
      SM490-TMC: SM355-TMC, SM490C-TMC: SM355-TMC, SM520-TMC: SM420-TMC, SM520C-TMC: SM420-TMC, SM570-TMC: SM460-TMC,
      SMA400: SMA275, SMA490: SMA355, SMA570: SMA460, SN400: SN275, SN490: SN355, SHN400: SHN275, SHN490: SHN355,
      HSB500: HSB380, HSB600: HSB460, HSB800: HSB690, HSA800: HSA650,
      STK400: SGT275, STK490: SGT355, SPSR400: SRT275, SPSR490: SRT355, STKN400: SNT275, STKN490: SNT355,
      SPAR295: SNRT295E, SPAR360: SNRT360E, SPAP235: SNRT275A, SPAP325: SNRT355A,
      STKT540: SHT410, STKT590: SHT460, SKK400: STP275, SKK490: STP355, STKM500: STKM380,
      SSC400: SSC275, SWH400: SWH275, SHP400: SHP275, SHP490: SHP355, SY295: SY300, SY390: SY400}
  weldable:
    choices: [freely, conditionally, never]
    cases:
      - when: steel == "SS275" and structure == "building"
        value: conditionally
        overrides: true
        reading:
          ko: >-
            표 3.1-1 주1)은 SS275 주부재의 용접을 금하나, 3.1(1)은 시설물 기준을 우선하고 KDS 41 30 10:2022는 SS275를
            비용접용 강재(표 3.1-3)에 넣지 않는다. 건축물에서는 설계자가 확인할 사항으로 두었다.
          en: >-
            Note 1 of Table 3.1-1 bars welded main members of SS275, but 3.1(1) yields to the code for the structure,
            and KDS 41 30 10:2022 leaves SS275 off its list of steels not to be welded. In a building the engineer
            decides.
      - when: steel == "SS275" and (role == "secondary" or (temporary and t_max <= 22*mm))
        value: conditionally
        overrides: true
      - when: general_tube
        value: conditionally
        overrides: true
        reading:
          ko: 표 3.1-1 주2)는 SGT와 SRT 주부재의 용접을 "원칙적으로" 금한다. 부적합이 아니라 설계자가 확인할 사항으로 두었다.
          en: Note 2 of Table 3.1-1 bars welded main members of SGT and SRT "in principle", so the engineer decides.
  general_tube:
    name: {ko: 일반 구조용 강관인지 여부, en: It is a tube for general use}
    type: flag
    value: >-
      steel in ["SGT275", "SGT355", "SGT410", "SGT450", "SGT550", "SRT275", "SRT355", "SRT410", "SRT450", "SRT550"]
tables:
  - table: 3.1-1
    by: [grade]
    gives: [steel, weldable]
    rows:
      - [[SS235, SS275, SS315, SS410, SS450, SS550], grade, never]
      - [[SM275, SM275A, SM275B, SM275C, SM275D], SM275, freely]
      - [[SM355, SM355A, SM355B, SM355C, SM355D], SM355, freely]
      - [[SM420, SM420A, SM420B, SM420C, SM420D], SM420, freely]
      - [[SM460, SM460B, SM460C], SM460, freely]
      - [[SM275-TMC, SM275A-TMC, SM275B-TMC, SM275C-TMC, SM275D-TMC], SM275-TMC, freely]
      - [[SM355-TMC, SM355A-TMC, SM355B-TMC, SM355C-TMC, SM355D-TMC], SM355-TMC, freely]
      - [[SM420-TMC, SM420A-TMC, SM420B-TMC, SM420C-TMC, SM420D-TMC], SM420-TMC, freely]
      - [[SM460-TMC, SM460B-TMC, SM460C-TMC], SM460-TMC, freely]
      - [[SMA275, SMA275A, SMA275B, SMA275C, SMA275AW, SMA275AP, SMA275BW, SMA275BP, SMA275CW, SMA275CP], SMA275,
         freely]
      - [[SMA355, SMA355A, SMA355B, SMA355C, SMA355AW, SMA355AP, SMA355BW, SMA355BP, SMA355CW, SMA355CP], SMA355,
         freely]
      - [[SMA460, SMA460W, SMA460P], SMA460, freely]
      - [[SN275, SN275A, SN275B, SN275C], SN275, freely]
      - [[SN355, SN355B, SN355C], SN355, freely]
      - [[SN460, SN460B, SN460C], SN460, freely]
      - [[HSB380, HSB380L, HSB380W], HSB380, freely]
      - [[HSB460, HSB460L, HSB460W], HSB460, freely]
      - [[HSB690, HSB690L, HSB690W], HSB690, freely]
      - [[HSM380, SHN275, SHN355, SHN420, SHN460, HSA650], grade, freely]
      - [[SGT275, SGT355, SGT410, SGT450, SGT550, SRT275, SRT355, SRT410, SRT450, SRT550], grade, "-"]
      - [[SNT275, SNT275E, SNT275A], SNT275, freely]
      - [[SNT355, SNT355E, SNT355A], SNT355, freely]
      - [[SNT460, SNT460E, SNT460A], SNT460, freely]
      - [[SNRT295E, SNRT360E, SNRT275A, SNRT355A, SHT410, SHT460, STKM380], grade, freely]
      - [[STP275, STP355, STP380, STP450, STP550, SKY400, SKY490, SKY500], grade, freely]
      - [[SWH275, SWH275L], SWH275, freely]
      - [[SWH355, SWH355L], SWH355, freely]
      - [[SWH420, SWH420L], SWH420, freely]
      - [[SWH460, SWH460L], SWH460, freely]
      - [[SHP275, SHP275W], SHP275, freely]
      - [[SHP355, SHP355W], SHP355, freely]
      - [[SHP450, SHP450W], SHP450, freely]
      - [[SPY345, SPY345W], SPY345, freely]
      - [[SY300, SY300W], SY300, freely]
      - [[SY400, SY400W], SY400, freely]
      - [[SSC275, SDP1, SDP2, SDP3, SPY345M, SPY380M, SPY450, SPA-H, SPA-C], grade, freely]
  # These two tables name families of steels, which take their strengths from their own standards.
  - table: 3.1-2
    by: [grade]
    gives: [steel, weldable]
    rows:
      - [[SGHC, SGH-Y, SGCC, SGCH, SGCD, SGC-Y, SGMHC, SGMH], by KS, freely]
      - [[SM-C, SM-CK, SF-A, SF-B], by KS, conditionally]
      - - [SWRS, HSWR, SW-A, SW-B, SW-C, PW-1, PW-2, PW-3, SWPC, SWPD, SBPR, SBPD]
        - by KS
        - conditionally
        - reading:
            ko: 선재와 PC 강재의 용접에는 규정이 없어 단조품과 같이 보았다.
            en: Nothing is said of welding wires and prestressing steels; they are treated as forgings.
  - table: 3.1-3
    by: [grade]
    gives: [steel, weldable]
    rows:
      - [SCW, by KS, freely]
      - [[SC, SCMn, SCHB, GC, GCD], by KS, conditionally]
requirements:
  unwelded:
    name: {ko: 이 강종의 이 부재는 용접하지 않는다, en: 'In this grade, the member is not welded'}
  welding_test:
    name:
      ko: 이 강종을 용접한다면 표 3.1-1~3.1-3의 주(용도 제한, 용접성 확인) 또는 시설물 기준을 만족한다
      en: >-
        If this grade is welded, it meets the notes to Tables 3.1-1 to 3.1-3 on its use and on welding trials, or the
        code for the structure
    when: given(grade) and weldable == "conditionally"
  secondary_ss275:
    name:
      ko: >-
        시설물 기준이 따로 허용하지 않으면, SS275는 22 mm 이하의 가설자재이거나 용접구조용 강재를 구하기 어려운 2차부재일 때에만
        용접 시공시험을 거쳐 용접한다
      en: >-
        Unless the code for the structure allows more, SS275 is welded only after a trial, in temporary works up to
        22 mm or in a secondary member when welding grades are scarce
    kind: manual
    when: given(grade) and steel == "SS275" and weldable == "conditionally"
  unwelded_tube:
    name:
      ko: SGT와 SRT는 원칙적으로 주부재에서 용접하지 않는다(KDS 41 30 10은 비용접부에만 쓴다). 용접할 강관은 SNT나 SNRT로 한다
      en: >-
        In principle SGT and SRT are not welded in a main member (in KDS 41 30 10, not at all); a tube to be welded is
        of SNT or SNRT
    kind: manual
    when: given(grade) and general_tube
  bridge_plate_grade:
    name:
      ko: 교량용 강판은 인장이나 교번응력을 받으면 KDS 14 31 20을, 8 mm 미만이면 KDS 24 14 31의 강바닥판 세목을 따른다
      en: >-
        A bridge plate in tension or reversal follows KDS 14 31 20, and one under 8 mm the details for steel decks of
        KDS 24 14 31
    clause: 3.1.1(4)
examples:
  - source: read from tables 3.1-1 to 3.1-3, taking wires as forgings
    cases:
      - {given: {grade: SS235}, expect: {steel: SS235, weldable: never}}
      - {given: {grade: SM275D}, expect: {steel: SM275, weldable: freely}}
      - {given: {grade: SM355A}, expect: {steel: SM355, weldable: freely}}
      - {given: {grade: SM420C}, expect: {steel: SM420, weldable: freely}}
      - {given: {grade: SM460B}, expect: {steel: SM460, weldable: freely}}
      - {given: {grade: SM275B-TMC}, expect: {steel: SM275-TMC, weldable: freely}}
      - {given: {grade: SM355C-TMC}, expect: {steel: SM355-TMC, weldable: freely}}
      - {given: {grade: SM420D-TMC}, expect: {steel: SM420-TMC, weldable: freely}}
      - {given: {grade: SM460C-TMC}, expect: {steel: SM460-TMC, weldable: freely}}
      - {given: {grade: SMA275AP}, expect: {steel: SMA275, weldable: freely}}
      - {given: {grade: SMA355CW}, expect: {steel: SMA355, weldable: freely}}
      - {given: {grade: SMA460P}, expect: {steel: SMA460, weldable: freely}}
      - {given: {grade: SN275A}, expect: {steel: SN275, weldable: freely}}
      - {given: {grade: SN355C}, expect: {steel: SN355, weldable: freely}}
      - {given: {grade: SN460B}, expect: {steel: SN460, weldable: freely}}
      - {given: {grade: HSB380L}, expect: {steel: HSB380, weldable: freely}}
      - {given: {grade: HSB460W}, expect: {steel: HSB460, weldable: freely}}
      - {given: {grade: HSB690L}, expect: {steel: HSB690, weldable: freely}}
      - {given: {grade: SHN420}, expect: {steel: SHN420, weldable: freely}}
      - {given: {grade: SGT275}, expect: {steel: SGT275, weldable: conditionally}}
      - {given: {grade: SNT275E}, expect: {steel: SNT275, weldable: freely}}
      - {given: {grade: SNT355A}, expect: {steel: SNT355, weldable: freely}}
      - {given: {grade: SNT460E}, expect: {steel: SNT460, weldable: freely}}
      - {given: {grade: SNRT295E}, expect: {steel: SNRT295E, weldable: freely}}
      - {given: {grade: STP380}, expect: {steel: STP380, weldable: freely}}
      - {given: {grade: SWH275L}, expect: {steel: SWH275, weldable: freely}}
      - {given: {grade: SWH355L}, expect: {steel: SWH355, weldable: freely}}
      - {given: {grade: SWH420L}, expect: {steel: SWH420, weldable: freely}}
      - {given: {grade: SWH460L}, expect: {steel: SWH460, weldable: freely}}
      - {given: {grade: SHP275W}, expect: {steel: SHP275, weldable: freely}}
      - {given: {grade: SHP355W}, expect: {steel: SHP355, weldable: freely}}
      - {given: {grade: SHP450W}, expect: {steel: SHP450, weldable: freely}}
      - {given: {grade: SPY345W}, expect: {steel: SPY345, weldable: freely}}
      - {given: {grade: SY300W}, expect: {steel: SY300, weldable: freely}}
      - {given: {grade: SY400W}, expect: {steel: SY400, weldable: freely}}
      - {given: {grade: SSC275}, expect: {steel: SSC275, weldable: freely}}
      - {given: {grade: SGHC}, expect: {steel: by KS, weldable: freely}}
      - {given: {grade: SF-A}, expect: {steel: by KS, weldable: conditionally}}
      - {given: {grade: SWPC}, expect: {steel: by KS, weldable: conditionally}}
      - {given: {grade: SCW}, expect: {steel: by KS, weldable: freely}}
      - {given: {grade: GCD}, expect: {steel: by KS, weldable: conditionally}}
  - source: read from note 1 of table 3.1-1, taking its 22 mm as a limit on temporary works alone
    given: {structure: bridge, grade: SS275}
    cases:
      - {given: {section: BH-800x300x12x22}, expect: {welded_section: fail, secondary_ss275: not-applicable}}
      - {given: {section: H-400x200x8x13}, expect: {welded_section: not-applicable, unwelded: manual}}
      - {given: {section: BH-800x300x12x22, temporary: true}, expect: {welded_section: pass, secondary_ss275: manual}}
      - {given: {section: BH-800x300x12x22.5, temporary: true}, expect: {welded_section: fail}}
      - {given: {section: BH-800x300x12x25, role: secondary}, expect: {welded_section: pass, welding_test: manual}}
      - {given: {section: BH-800x300x12x22, role: secondary, grade: SS315}, expect: {welded_section: fail}}
  - source: read from 3.1(1) and the notes to table 3.1-1, with tables 3.1-1 and 3.1-3 of KDS 41 30 10:2022
    cases:
      - given: {grade: SS275, shape: BH}
        expect: {welded_section: pass, welding_test: manual, secondary_ss275: manual}
      - {given: {grade: SS315, shape: BH}, expect: {welded_section: fail, welding_test: not-applicable}}
      - {given: {grade: SRT275}, expect: {unwelded_tube: manual, welding_test: manual, secondary_ss275: not-applicable}}
      - {given: {grade: SNT275E}, expect: {unwelded_tube: not-applicable, welding_test: not-applicable}}
