# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: toughness
renumber: {"10.2": "4.2", 10.2-1: 4.2-1, 10.2-2: 4.2-2}
mended: [t_allowed]
job: {grade: SM420C}
quantities:
  t_I:
    uncovered:
      ko: 표 4.2-2에 없는 강종이다. SM355C처럼 품질 기호까지 입력한다.
      en: Table 4.2-2 lacks this grade. Give it with its quality, as SM355C.
  t_II:
    uncovered:
      ko: 표 4.2-2에 없는 강종이다. SM355C처럼 품질 기호까지 입력한다.
      en: Table 4.2-2 lacks this grade. Give it with its quality, as SM355C.
  t_III:
    uncovered:
      ko: 표 4.2-2에 없는 강종이다. SM355C처럼 품질 기호까지 입력한다.
      en: Table 4.2-2 lacks this grade. Give it with its quality, as SM355C.
tables:
  - table: 4.2-1
    when: given(T_min)
    by: [T_min]
    gives: [zone]
    rows:
      - [T_min >= -15, I]
      - [-25 <= T_min < -15, II]
      - [-35 <= T_min < -25, III]
  - table: 4.2-1
    when: not given(T_min)
    by: [region]
    gives: [zone]
    rows:
      - [[busan, ulsan, gwangju, jeonnam, gyeongnam, gyeongbuk-coast, jeju], I]
      - [[seoul, incheon, daegu, daejeon, gyeonggi-west, chungnam, jeonbuk, gyeongbuk-inland, gangwon-coast], II]
      - [[gyeonggi-east, gangwon-inland, chungbuk], III]
  - table: 4.2-2
    by: [grade]
    gives: [T_test, CVN, t_I, t_II, t_III]
    rows:
      - [SM275A, 20, 27, 40, 40, 40]
      - [[SM275B, SMA275B, SMA275BW, SMA275BP], 0, 27, 40, 40, 40]
      - [[SM275C, SMA275C, SMA275CW, SMA275CP], -20, 27, 100, 100, 90]
      - [SM275D, -40, 27, 100, 100, 100]
      - [SM355A, 20, 27, 40, 40, 35]
      - [[SM355B, SMA355B, SMA355BW, SMA355BP], 0, 27, 40, 40, 40]
      - [[SM355C, SMA355C, SMA355CW, SMA355CP], -20, 27, 100, 80, 70]
      - [SM355D, -40, 27, 100, 100, 100]
      - [SM420A, 20, 27, 40, 35, 30]
      - [SM420B, 0, 27, 40, 40, 40]
      - [SM420C, -20, 27, 80, 65, 55]
      - [SM420D, -40, 27, 100, 100, 80]
      - [[SM460B, SMA460, SMA460W, SMA460P], 0, 47, 65, 55, 45]
      - [SM460C, -20, 27, 75, 60, 50]
      - [[HSB380, HSB380W], -5, 47, 85, 70, 60]
      - [HSB380L, -20, 47, 100, 95, 80]
      - [[HSB460, HSB460W], -5, 47, 70, 60, 50]
      - [HSB460L, -20, 47, 95, 80, 65]
      - [[HSB690, HSB690W], -20, 47, 55, 45, 40]
      - [HSB690L, -40, 47, 80, 70, 60]
examples:
  - source: read from the table
    cases:
      - {given: {grade: SM275A}, expect: {T_test: 20 degC, CVN: 27 J, t_I: 40 mm, t_II: 40 mm, t_III: 40 mm}}
      - {given: {grade: SM275B}, expect: {T_test: 0 degC, CVN: 27 J, t_I: 40 mm, t_II: 40 mm, t_III: 40 mm}}
      - {given: {grade: SM275C}, expect: {T_test: -20 degC, CVN: 27 J, t_I: 100 mm, t_II: 100 mm, t_III: 90 mm}}
      - {given: {grade: SM275D}, expect: {T_test: -40 degC, CVN: 27 J, t_I: 100 mm, t_II: 100 mm, t_III: 100 mm}}
      - {given: {grade: SM355A}, expect: {T_test: 20 degC, CVN: 27 J, t_I: 40 mm, t_II: 40 mm, t_III: 35 mm}}
      - {given: {grade: SM355B}, expect: {T_test: 0 degC, CVN: 27 J, t_I: 40 mm, t_II: 40 mm, t_III: 40 mm}}
      - {given: {grade: SM355C}, expect: {T_test: -20 degC, CVN: 27 J, t_I: 100 mm, t_II: 80 mm, t_III: 70 mm}}
      - {given: {grade: SM355D}, expect: {T_test: -40 degC, CVN: 27 J, t_I: 100 mm, t_II: 100 mm, t_III: 100 mm}}
      - {given: {grade: SM420A}, expect: {T_test: 20 degC, CVN: 27 J, t_I: 40 mm, t_II: 35 mm, t_III: 30 mm}}
      - {given: {grade: SM420B}, expect: {T_test: 0 degC, CVN: 27 J, t_I: 40 mm, t_II: 40 mm, t_III: 40 mm}}
      - {given: {grade: SM420C}, expect: {T_test: -20 degC, CVN: 27 J, t_I: 80 mm, t_II: 65 mm, t_III: 55 mm}}
      - {given: {grade: SM420D}, expect: {T_test: -40 degC, CVN: 27 J, t_I: 100 mm, t_II: 100 mm, t_III: 80 mm}}
      - {given: {grade: SM460B}, expect: {T_test: 0 degC, CVN: 47 J, t_I: 65 mm, t_II: 55 mm, t_III: 45 mm}}
      - {given: {grade: SM460C}, expect: {T_test: -20 degC, CVN: 27 J, t_I: 75 mm, t_II: 60 mm, t_III: 50 mm}}
      - {given: {grade: SMA275B}, expect: {T_test: 0 degC, CVN: 27 J, t_I: 40 mm, t_II: 40 mm, t_III: 40 mm}}
      - {given: {grade: SMA275C}, expect: {T_test: -20 degC, CVN: 27 J, t_I: 100 mm, t_II: 100 mm, t_III: 90 mm}}
      - {given: {grade: SMA355B}, expect: {T_test: 0 degC, CVN: 27 J, t_I: 40 mm, t_II: 40 mm, t_III: 40 mm}}
      - {given: {grade: SMA355C}, expect: {T_test: -20 degC, CVN: 27 J, t_I: 100 mm, t_II: 80 mm, t_III: 70 mm}}
      - {given: {grade: SMA460}, expect: {T_test: 0 degC, CVN: 47 J, t_I: 65 mm, t_II: 55 mm, t_III: 45 mm}}
      - {given: {grade: HSB380}, expect: {T_test: -5 degC, CVN: 47 J, t_I: 85 mm, t_II: 70 mm, t_III: 60 mm}}
      - {given: {grade: HSB380L}, expect: {T_test: -20 degC, CVN: 47 J, t_I: 100 mm, t_II: 95 mm, t_III: 80 mm}}
      - {given: {grade: HSB380W}, expect: {T_test: -5 degC, CVN: 47 J, t_I: 85 mm, t_II: 70 mm, t_III: 60 mm}}
      - {given: {grade: HSB460}, expect: {T_test: -5 degC, CVN: 47 J, t_I: 70 mm, t_II: 60 mm, t_III: 50 mm}}
      - {given: {grade: HSB460L}, expect: {T_test: -20 degC, CVN: 47 J, t_I: 95 mm, t_II: 80 mm, t_III: 65 mm}}
      - {given: {grade: HSB460W}, expect: {T_test: -5 degC, CVN: 47 J, t_I: 70 mm, t_II: 60 mm, t_III: 50 mm}}
      - {given: {grade: HSB690}, expect: {T_test: -20 degC, CVN: 47 J, t_I: 55 mm, t_II: 45 mm, t_III: 40 mm}}
      - {given: {grade: HSB690L}, expect: {T_test: -40 degC, CVN: 47 J, t_I: 80 mm, t_II: 70 mm, t_III: 60 mm}}
      - {given: {grade: HSB690W}, expect: {T_test: -20 degC, CVN: 47 J, t_I: 55 mm, t_II: 45 mm, t_III: 40 mm}}
      - {given: {grade: SS275, zone: I}, expect: {t_allowed: out-of-scope}}
      - {given: {grade: SMA355A, zone: I}, expect: {t_allowed: out-of-scope}}
  - source: note 2 of Table 4.2-2, and its example at -20 degC
    given: {grade: SM355C}
    cases:
      - {given: {T_min: -15 degC}, expect: {zone: I, t_allowed: 100 mm}}
      - {given: {T_min: -15.5 degC}, expect: {zone: II, t_allowed: 99 mm}}
      - {given: {T_min: -20 degC}, expect: {zone: II, t_allowed: 90 mm}}
      - {given: {T_min: -25 degC}, expect: {zone: II, t_allowed: 80 mm}}
      - {given: {T_min: -25.5 degC}, expect: {zone: III, t_allowed: 79.5 mm}}
      - {given: {T_min: -35 degC}, expect: {zone: III, t_allowed: 70 mm}}
      - {given: {T_min: -36 degC}, expect: {t_allowed: out-of-scope}}
      - {given: {region: busan}, expect: {zone: I, t_allowed: 100 mm}}
      - {given: {region: gangwon-coast}, expect: {zone: II, t_allowed: 80 mm}}
      - {given: {region: seoul}, expect: {zone: II, t_allowed: 80 mm}}
      - {given: {region: chungbuk}, expect: {zone: III, t_allowed: 70 mm}}
      - {given: {region: seoul, t_max: 80 mm}, expect: {ratio: 1, verdict: pass}}
      - {given: {region: seoul, t_max: 82 mm}, expect: {ratio: 1.025, verdict: fail}}
