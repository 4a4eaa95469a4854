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
    cases:
      - when: steel == "SS275" and (role == "secondary" or (temporary and t_max <= 22*mm))
        value: after-test
        overrides: true
      - {when: general_tube and role == "secondary", value: freely, overrides: true}
      - when: general_tube
        value: never
        overrides: true
        reading:
          ko: 주2)는 SGT와 SRT 주부재의 용접을 원칙적으로 금하고 예외를 정하지 않는다. 금지로 읽었다.
          en: Note 2 bars welded main members of SGT and SRT "in principle" and names no exception; it is read as a ban.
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
      - [[SM-C, SM-CK, SF-A, SF-B], by KS, after-test]
      - - [SWRS, HSWR, SW-A, SW-B, SW-C, PW-1, PW-2, PW-3, SWPC, SWPD, SBPR, SBPD]
        - by KS
        - after-test
        - reading:
            ko: 선재와 PC 강재의 용접에는 규정이 없어 단조품과 같이 보았다.
            en: Nothing is said of welding wires and prestressing steels; they are treated as forgings.
  - table: 3.1-3
    by: [grade]
    gives: [steel, weldable]
    rows:
      - [SCW, by KS, freely]
      - [[SC, SCMn, SCHB, GC, GCD], by KS, after-test]
requirements:
  unwelded:
    name: {ko: 이 강종의 이 부재는 용접하지 않는다, en: 'In this grade, the member is not welded'}
  secondary_ss275:
    name:
      ko: SS275는 22 mm 이하의 가설자재이거나 용접구조용 강재를 구하기 어려운 2차부재일 때에만 용접한다
      en: SS275 is welded only in temporary works up to 22 mm, or in a secondary member when welding grades are scarce
    kind: manual
    when: given(grade) and steel == "SS275" and weldable == "after-test"
  bridge_plate_grade:
    name:
      ko: 교량용 강판은 인장이나 교번응력을 받으면 KDS 14 31 20을, 8 mm 미만이면 KDS 24 14 31의 강바닥판 세목을 따른다
      en: >-
        A bridge plate in tension or reversal follows KDS 14 31 20, and one under 8 mm the details for steel decks of
        KDS 24 14 31
    clause: 3.1.1(4)
