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
      - [[SM275B, SMA275BW, SMA275BP], 0, 27, 40, 40, 40]
      - [[SM275C, SMA275CW, SMA275CP], -20, 27, 100, 100, 90]
      - [SM275D, -40, 27, 100, 100, 100]
      - [SM355A, 20, 27, 40, 40, 35]
      - [[SM355B, SMA355BW, SMA355BP], 0, 27, 40, 40, 40]
      - [[SM355C, SMA355CW, SMA355CP], -20, 27, 100, 80, 70]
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
