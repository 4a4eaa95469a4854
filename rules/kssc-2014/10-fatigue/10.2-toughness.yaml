# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: toughness
clause: "10.2"
title: {ko: 인장 또는 교번응력을 받는 주부재의 인성, en: Toughness of main members in tension or reversal}
quantities:
  region:
    name: {ko: 교량이 놓이는 지역, en: Region of the bridge}
    help: {ko: 지역 대신 zone이나 T_min을 입력해도 된다., en: Or give zone or T_min in its place.}
    choices: [busan, ulsan, gwangju, jeonnam, gyeongnam, gyeongbuk-coast, jeju, seoul, incheon, daegu, daejeon,
              gyeonggi-west, chungnam, jeonbuk, gyeongbuk-inland, gangwon-coast, gyeonggi-east, gangwon-inland,
              chungbuk]
  T_min:
    name: {ko: 최저 공용온도, en: Lowest service temperature}
    help: {ko: 최근 30년의 최저기온이다., en: The lowest air temperature of the last 30 years.}
    printed: T
    unit: degC
    signed: true
  zone: {name: {ko: 온도구역, en: Temperature zone}, choices: [I, II, III], uncovered: true}
  T_test: {name: {ko: 충격시험 온도, en: Temperature of the impact test}, unit: degC, signed: true, uncovered: true}
  CVN: {name: {ko: 소요 샤르피 흡수에너지, en: Charpy energy required}, unit: J, uncovered: true}
  t_I: {name: {ko: 온도구역 I의 최대 허용판두께, en: Thickest plate in zone I}, unit: mm, uncovered: true}
  t_II: {name: {ko: 온도구역 II의 최대 허용판두께, en: Thickest plate in zone II}, unit: mm, uncovered: true}
  t_III: {name: {ko: 온도구역 III의 최대 허용판두께, en: Thickest plate in zone III}, unit: mm, uncovered: true}
  t_allowed:
    name: {ko: 최대 허용판두께, en: Thickest plate allowed}
    unit: mm
    table: 10.2-2
    erratum:
      ko: 표의 SM400은 SM400B, SM520-TMC는 SM570-TMC로, 주 2의 보간 범위는 -35~-15 ℃로 바로잡았다.
      en: SM400 in the table is SM400B and SM520-TMC is SM570-TMC; note 2 interpolates from -35 to -15 °C.
    cases:
      - {when: zone == "I", value: t_I}
      - {when: zone == "II" and given(T_min), value: t_II + (t_I - t_II)*(T_min + 25*degC)/(10*degC)}
      - {when: zone == "III" and given(T_min), value: t_III + (t_II - t_III)*(T_min + 35*degC)/(10*degC)}
      - {when: zone == "II" and not given(T_min), value: t_II}
      - {when: zone == "III" and not given(T_min), value: t_III}
tables:
  - table: 10.2-1
    when: given(T_min)
    by: [T_min]
    gives: [zone]
    rows:
      - [T_min >= -15, I]
      - [-25 <= T_min < -15, II]
      - [-35 <= T_min < -25, III]
  - table: 10.2-1
    when: not given(T_min)
    by: [region]
    gives: [zone]
    rows:
      - [[busan, ulsan, gwangju, jeonnam, gyeongnam, gyeongbuk-coast, jeju], I]
      - [[seoul, incheon, daegu, daejeon, gyeonggi-west, chungnam, jeonbuk, gyeongbuk-inland], II]
      - [[gyeonggi-east, gangwon-inland, chungbuk], III]
      - - gangwon-coast
        - III
        - reading:
            ko: 강원도 해안은 구역 II와 III 가운데 어느 쪽인지 불분명하여 III으로 보았다. T_min을 입력하면 그에 따른다.
            en: The Gangwon coast may belong to zone II or III; it is taken as III unless T_min is given.
  - table: 10.2-2
    by: [grade]
    gives: [T_test, CVN, t_I, t_II, t_III]
    rows:
      - [[SM400B, SM490B, SM490YB, SM520B], 0, 27, 40, 40, 40]
      - [[SMA400B, SMA400BW, SMA400BP, SMA490B, SMA490BW, SMA490BP], 0, 27, 40, 40, 40]
      - [[SM400C, SMA400C, SMA400CW, SMA400CP], 0, 47, 100, 100, 95]
      - [[SM490C, SM490-TMC, SM490C-TMC, SMA490C, SMA490CW, SMA490CP], 0, 47, 95, 80, 70]
      - [[SM520C, SM520C-TMC], 0, 47, 85, 70, 60]
      - [[SM570, SM570-TMC, SMA570, SMA570W, SMA570P, HSB600, HSB600W], -5, 47, 70, 60, 50]
      - [[HSB500, HSB500W], -5, 47, 85, 70, 60]
      - [HSB500L, -20, 47, 100, 95, 80]
      - [HSB600L, -20, 47, 95, 80, 65]
      - [HSB800, -20, 47, 55, 45, 40]
      - [HSB800L, -40, 47, 80, 70, 60]
requirements:
  thickness: {name: {ko: 저온인성에 따른 판두께, en: Plate thickness for toughness}, require: t_max <= t_allowed}
  one_climate:
    name: {ko: 'region, zone, T_min 가운데 하나만 입력한다', en: 'Give only one of region, zone and T_min'}
    kind: input
    require: not ((given(zone) and (given(T_min) or given(region))) or (given(T_min) and given(region)))
  impact_test:
    name: {ko: 강재는 KS B 0810의 시험에서 T_test와 CVN을 만족한다, en: The steel reaches CVN at T_test when tested to KS B 0810}
    kind: manual
  drawings:
    name: {ko: 인장 또는 교번응력을 받는 주부재는 도면과 시방서에 표시한다, en: The drawings and specification mark these members}
    kind: manual
check:
  needs: [t_allowed]
  results: [zone, T_test, CVN, t_allowed]
  job: {grade: SM520C, t: 60 mm, T_min: -20 degC}
examples:
  - source: read from the table
    cases:
      - {given: {grade: SM400B}, expect: {T_test: 0 degC, CVN: 27 J, t_I: 40 mm, t_II: 40 mm, t_III: 40 mm}}
      - {given: {grade: SMA490B}, expect: {T_test: 0 degC, CVN: 27 J, t_I: 40 mm, t_II: 40 mm, t_III: 40 mm}}
      - {given: {grade: SM400C}, expect: {T_test: 0 degC, CVN: 47 J, t_I: 100 mm, t_II: 100 mm, t_III: 95 mm}}
      - {given: {grade: SM490C}, expect: {T_test: 0 degC, CVN: 47 J, t_I: 95 mm, t_II: 80 mm, t_III: 70 mm}}
      - {given: {grade: SM520C}, expect: {T_test: 0 degC, CVN: 47 J, t_I: 85 mm, t_II: 70 mm, t_III: 60 mm}}
      - {given: {grade: SM570}, expect: {T_test: -5 degC, CVN: 47 J, t_I: 70 mm, t_II: 60 mm, t_III: 50 mm}}
      - {given: {grade: HSB500}, expect: {T_test: -5 degC, CVN: 47 J, t_I: 85 mm, t_II: 70 mm, t_III: 60 mm}}
      - {given: {grade: HSB500L}, expect: {T_test: -20 degC, CVN: 47 J, t_I: 100 mm, t_II: 95 mm, t_III: 80 mm}}
      - {given: {grade: HSB600}, expect: {T_test: -5 degC, CVN: 47 J, t_I: 70 mm, t_II: 60 mm, t_III: 50 mm}}
      - {given: {grade: HSB600L}, expect: {T_test: -20 degC, CVN: 47 J, t_I: 95 mm, t_II: 80 mm, t_III: 65 mm}}
      - {given: {grade: HSB800}, expect: {T_test: -20 degC, CVN: 47 J, t_I: 55 mm, t_II: 45 mm, t_III: 40 mm}}
      - {given: {grade: HSB800L}, expect: {T_test: -40 degC, CVN: 47 J, t_I: 80 mm, t_II: 70 mm, t_III: 60 mm}}
      - {given: {grade: SM400A, zone: I}, expect: {t_allowed: out-of-scope}}
      - {given: {grade: HSB800W, zone: I}, expect: {t_allowed: out-of-scope}}
  - source: read from the table, with the coast of Gangwon in zone III
    given: {grade: SM520C}
    cases:
      - {given: {region: busan}, expect: {zone: I, t_allowed: 85 mm}}
      - {given: {region: seoul}, expect: {zone: II, t_allowed: 70 mm}}
      - {given: {region: gyeongbuk-inland}, expect: {zone: II, t_allowed: 70 mm}}
      - {given: {region: gangwon-coast}, expect: {zone: III, t_allowed: 60 mm}}
      - {given: {region: chungbuk}, expect: {zone: III, t_allowed: 60 mm}}
  - source: note 2 of Table 10.2-2, and its example at -20 degC
    given: {grade: SM520C}
    cases:
      - {given: {T_min: -10 degC}, expect: {zone: I, t_allowed: 85 mm}}
      - {given: {T_min: -15 degC}, expect: {zone: I, t_allowed: 85 mm}}
      - {given: {T_min: -15.5 degC}, expect: {zone: II, t_allowed: 84.25 mm}}
      - {given: {T_min: -20 degC}, expect: {zone: II, t_allowed: 77.5 mm}}
      - {given: {T_min: -25 degC}, expect: {zone: II, t_allowed: 70 mm}}
      - {given: {T_min: -25.5 degC}, expect: {zone: III, t_allowed: 69.5 mm}}
      - {given: {T_min: -35 degC}, expect: {zone: III, t_allowed: 60 mm}}
      - {given: {T_min: -36 degC}, expect: {zone: out-of-scope, t_allowed: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {grade: SM490C, region: seoul}
    cases:
      - {given: {t_max: 80 mm}, expect: {ratio: 1, verdict: pass}}
      - {given: {t_max: 82 mm}, expect: {ratio: 1.025, verdict: fail}}
      - {given: {t_max: 80 mm, T_min: -10 degC}, expect: {one_climate: refuse}}
      - {given: {t_max: 80 mm, zone: I}, expect: {one_climate: refuse}}
