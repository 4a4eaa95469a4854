# yaml-language-server: $schema=../../grammar/clause.schema.json
id: factors
clause: 4.1(3)
title: {ko: 일시하중의 하중계수, en: Factors on transient loads}
quantities:
  deformation:
    name: {ko: 변형량을 구하는지 여부, en: The effect is a deformation}
    type: flag
    default: false
    shared: true
  TU_u:
    name: {ko: 극한한계상태의 온도변화 계수, en: Factor on TU for strength}
    clause: 4.1(5)
    cases: [{when: deformation, value: 1.20}, {value: 0.50}]
  TU_s:
    name: {ko: 사용한계상태의 온도변화 계수, en: Factor on TU in service}
    clause: 4.1(5)
    cases: [{when: deformation, value: 1.20}, {value: 1.00}]
  gamma_TG:
    name: {ko: 온도경사의 하중계수, en: Load factor for temperature gradient}
    clause: 4.1(7)
    min: 0
    shared: true
    default:
      - {when: 'limit_state in ["strength", "extreme"]', value: 0, overrides: true}
      - {when: 'word in ["service-I", "service-III"]', value: 0.5}
      - {value: 1.0}
  gamma_SD:
    name: {ko: 침하의 하중계수, en: Load factor for settlement}
    help: {ko: 공사별 특별시방에서 정한다., en: The project's specification sets it.}
    clause: 4.1(7)
    min: 0
    shared: true
  gamma_EQ:
    name: {ko: 지진 시의 활하중계수, en: Live load factor in an earthquake}
    help: {ko: 공사별 특별시방에서 정한다., en: The project's specification sets it.}
    clause: 4.1(9)
    min: 0
    shared: true
  f_LL: {name: {ko: 활하중의 계수, en: Factor on live loads}, min: 0, uncovered: true}
  f_WA: {name: {ko: WA·BP·WP의 계수, en: Factor on water loads}, min: 0, uncovered: true}
  f_WS: {name: {ko: WS의 계수, en: Factor on WS}, min: 0, uncovered: true}
  f_WL: {name: {ko: WL의 계수, en: Factor on WL}, min: 0, uncovered: true}
  f_FR: {name: {ko: FR의 계수, en: Factor on FR}, min: 0, uncovered: true}
  f_TU: {name: {ko: TU의 계수, en: Factor on TU}, min: 0, uncovered: true}
  f_TG: {name: {ko: TG의 계수, en: Factor on TG}, min: 0, uncovered: true}
  f_SD: {name: {ko: GD·SD의 계수, en: Factor on GD and SD}, min: 0, uncovered: true}
  f_CF: {name: {ko: 철도교 CF의 계수, en: Factor on CF of a railway}, min: 0, uncovered: true}
  f_LR: {name: {ko: LR의 계수, en: Factor on LR}, min: 0, uncovered: true}
# A printed dash is 0. The columns of permanent loads and of extreme events stand with the sum, equation 4.1-1.
tables:
  - table: 4.1-1
    when: bridge == "road"
    by: [word]
    gives: [f_LL, f_WA, f_WS, f_WL, f_FR, f_TU, f_TG, f_SD]
    rows:
      - [strength-I,          1.80,     1.00, 0,    0,   1.00, TU_u, gamma_TG, gamma_SD]
      - [strength-II,         1.40,     1.00, 0,    0,   1.00, TU_u, gamma_TG, gamma_SD]
      - [strength-III,        0,        1.00, 1.40, 0,   1.00, TU_u, gamma_TG, gamma_SD]
      - [strength-IV,         0,        1.00, 0,    0,   1.00, TU_u, 0,        0]
      - [strength-V,          1.40,     1.00, 0.40, 1.0, 1.00, TU_u, gamma_TG, gamma_SD]
      - [extreme-I,           gamma_EQ, 1.00, 0,    0,   1.00, 0,    0,        0]
      - [[extreme-II-IC, extreme-II-CT, extreme-II-CV], 0.50,     1.00, 0,    0,   1.00, 0,    0,        0]
      - [service-I,           1.00,     1.00, 0.30, 1.0, 1.00, TU_s, gamma_TG, gamma_SD]
      - [service-I-no-live,   0,        1.00, 0.30, 0,   1.00, TU_s, gamma_TG, gamma_SD]
      - [service-II,          1.30,     1.00, 0,    0,   1.00, TU_s, 0,        0]
      - [service-III,         0.80,     1.00, 0,    0,   1.00, TU_s, gamma_TG, gamma_SD]
      - [service-III-no-live, 0,        1.00, 0,    0,   1.00, TU_s, gamma_TG, gamma_SD]
      - [service-IV,          0,        1.00, 0.70, 0,   1.00, TU_s, 0,        1.0]
      - [service-V,           0,        0,    0,    0,   0,    0.50, 0,        0]
      - [fatigue,             0.75,     0,    0,    0,   0,    0,    0,        0]
  - table: 4.1(철)-1
    when: bridge == "rail"
    by: [word]
    gives: [f_LL, f_WA, f_WS, f_WL, f_TU, f_TG, f_SD, f_CF, f_LR]
    rows:
      - [strength-I,          1.85,     1.00, 0,    0,    TU_u, gamma_TG, gamma_SD, 1.35, 0]
      - [strength-II,         1.40,     1.00, 0,    0,    TU_u, gamma_TG, gamma_SD, 1.35, 0]
      - [strength-III,        0,        1.00, 1.35, 0,    TU_u, gamma_TG, gamma_SD, 0,    0]
      - [strength-IV,         0,        1.00, 0,    0,    TU_u, 0,        0,        0,    0]
      - [strength-V,          1.40,     1.00, 0.70, 1.35, TU_u, gamma_TG, gamma_SD, 1.35, 1.40]
      - [extreme-I,           gamma_EQ, 1.00, 0,    0,    0,    0,        0,        0,    0]
      - [[extreme-II-IC, extreme-II-CT, extreme-II-CV], 0.50,     1.00, 0,    0,    0,    0,        0,        0,    0]
      - [extreme-III,         1.00,     0,    0,    0,    0,    0,        0,        0,    0]
      - [service-I,           1.00,     1.00, 0.30, 1.0,  TU_s, gamma_TG, gamma_SD, 1.00, 1.00]
      - [service-I-no-live,   0,        1.00, 0.30, 0,    TU_s, gamma_TG, gamma_SD, 0,    1.00]
      - [service-II,          1.30,     1.00, 0,    0,    TU_s, 0,        0,        1.30, 1.30]
      - [service-III,         1.00,     1.00, 0,    0,    TU_s, gamma_TG, gamma_SD, 1.00, 1.00]
      - [service-III-no-live, 0,        1.00, 0,    0,    TU_s, gamma_TG, gamma_SD, 0,    1.00]
      - [service-IV,          0,        1.00, 0.70, 0,    TU_s, 0,        1.0,      0,    0]
      - [service-V,           0,        0,    0,    0,    0.50, 0,        0,        0,    0]
      - [fatigue,             1.0,      0,    0,    0,    0,    0,        0,        1.0,  0]
