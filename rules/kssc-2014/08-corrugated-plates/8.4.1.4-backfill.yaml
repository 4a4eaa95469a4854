# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_backfill
clause: "8.4.1.4"
covers: ["8.4.1.8", "8.4.1.11"]
title: {ko: 구조적 뒤채움, en: Structural backfill}
quantities:
  soil: {name: {ko: 뒤채움 흙의 통일분류 기호, en: Unified class of the backfill}, choices: [GW, GP, SW, SP, GC, SC, SM]}
  soil_group: {name: {ko: 구조적 뒤채움 재료의 분류, en: Group of the backfill}, choices: [I, II]}
  compaction:
    name: {ko: 상대다짐도 (%), en: Relative compaction in percent}
    help: {ko: 'KS F 2312의 C, D 또는 E 방법을 기준으로 한다.', en: 'It refers to method C, D or E of KS F 2312.'}
    typical: [85, 100]
  E_s: {name: {ko: 뒤채움 흙의 할선탄성계수, en: Secant modulus of the backfill}, unit: MPa, uncovered: true, typical: [3, 30]}
  gamma: {name: {ko: 뒤채움 흙의 단위중량, en: Unit weight of the backfill}, unit: kN/m^3, typical: [17, 22]}
  cover: {name: {ko: 설계토피고 (그림 8.4.1.8-1), en: Design cover (Figure 8.4.1.8-1)}, printed: H, unit: m, typical: [0.3, 9]}
tables:
  - table: 8.4.1.4-1
    by: [soil]
    gives: [soil_group]
    rows:
      - [[GW, GP, SW, SP], I]
      - [[GC, SC, SM], II]
  - table: 8.4.1.4-2
    by: [soil_group, compaction]
    gives: [E_s]
    interpolate: true
    rows:
      - [I, 85, 6]
      - [I, 90, 12]
      - [I, 95, 24]
      - [I, 100, 30]
      - [II, 85, 3]
      - [II, 90, 6]
      - [II, 95, 12]
      - [II, 100, 15]
requirements:
  material:
    name: {ko: 구조적 뒤채움 재료의 종류, en: Material of the structural backfill}
    kind: scope
    require: soil_group in ["I", "II"]
  compacted:
    name: {ko: 관용식을 쓸 수 있는 다짐도, en: Compaction for which the formulas hold}
    clause: "8.4.1.11"
    kind: scope
    require: compaction >= 85
    reading:
      ko: 표 8.4.1.4-2의 최솟값에 못 미치는 다짐은 정밀해석이 필요한 경우로 보았다.
      en: Compaction below the least of Table 8.4.1.4-2 is taken to call for a refined analysis.
  flexible:
    name: {ko: 구조물이 연성으로 거동하고 뒤채움의 강성이 보장된다, en: The structure is flexible and the stiffness of its backfill is assured}
    clause: "8.4.1.11"
    kind: manual
examples:
  - source: read from the tables, and interpolated
    tolerance: 0.0001
    cases:
      - {given: {soil: GW, compaction: 85}, expect: {soil_group: I, E_s: 6 MPa, material: pass, compacted: pass}}
      - {given: {soil: GP, compaction: 88}, expect: {E_s: 9.6 MPa}}
      - {given: {soil: SW, compaction: 92}, expect: {E_s: 16.8 MPa}}
      - {given: {soil: SP, compaction: 99}, expect: {E_s: 28.8 MPa}}
      - {given: {soil: GC, compaction: 87}, expect: {soil_group: II, E_s: 4.2 MPa, material: pass}}
      - {given: {soil: SC, compaction: 93}, expect: {E_s: 9.6 MPa}}
      - {given: {soil: SM, compaction: 98}, expect: {E_s: 13.8 MPa}}
      - {given: {soil: GW, compaction: 102}, expect: {E_s: out-of-scope}}
      - {given: {soil: SM, compaction: 102}, expect: {E_s: out-of-scope}}
      - {given: {soil: GW, compaction: 84}, expect: {E_s: out-of-scope, compacted: out-of-scope}}
