# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: second_order
clause: "3.5.2"
covers: ["3.5"]
title: {ko: 근사2차해석, en: Approximate second-order analysis}
quantities:
  M_nt: {name: {ko: 횡변위가 없을 때의 1차모멘트, en: First-order moment without sway}, unit: N*mm, signed: true}
  M_lt: {name: {ko: 횡변위에 의한 1차모멘트, en: First-order moment from sway}, unit: N*mm, signed: true}
  B_1: member_curvature.B_1
  B_2: B_2
  M_r:
    name: {ko: 소요 2차휨강도, en: Required second-order moment}
    unit: N*mm
    signed: true
    cases:
      - {when: method == "first-order", value: B_1*(M_nt + M_lt), overrides: true} # 3.4.2(2)
      - {when: M_lt == 0, value: B_1*M_nt}
      - {eq: 3.5.2-1, value: B_1*M_nt + B_2*M_lt}
  P_r:
    name: {ko: 소요 2차축강도, en: Required second-order axial force}
    unit: N
    min: 0
    cases:
      - {when: method == "first-order" or P_lt == 0, value: P_nt + P_lt}
      - {eq: 3.5.2-2, value: P_nt + B_2*P_lt}
requirements:
  vertical_supports:
    name: {ko: 중력하중을 주로 수직 기둥과 벽 또는 골조가 지지한다, en: 'Gravity load is carried mainly by vertical columns, walls or frames'}
    kind: manual
    clause: "3.5.1"
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {B_1: 1.08, B_2: 1.25}
    cases:
      - {given: {M_nt: 120 kN*m, M_lt: 80 kN*m}, expect: {M_r: 229.6 kN*m}}
      - {given: {P_nt: 900 kN, P_lt: 160 kN}, expect: {P_r: 1100 kN}}
      - {expect: {vertical_supports: manual}}
  - source: computed from the text; by 3.4.2(2) the first-order method applies B_1 to the whole moment
    tolerance: 0.0001
    given: {B_1: 1.08, M_nt: 120 kN*m, P_nt: 900 kN}
    cases:
      - {given: {M_lt: 0 kN*m, P_lt: 0 kN}, expect: {M_r: 129.6 kN*m, P_r: 900 kN}}
      - {given: {method: first-order, M_lt: 80 kN*m, P_lt: 160 kN}, expect: {M_r: 216 kN*m, P_r: 1060 kN}}
