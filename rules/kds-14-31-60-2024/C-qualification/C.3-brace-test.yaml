# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: brace_test
clause: C.3.8
covers: [C.3.3, C.3.3.1, C.3.3.2, C.3.3.4, C.3.3.6, C.3.4.1, C.3.4.2]
title: {ko: 좌굴방지 가새의 반복재하 인증실험, en: Cyclic test that qualifies a buckling-restrained brace}
# A job is one specimen.
quantities:
  specimen: {name: {ko: 실험체의 종류, en: Kind of specimen}, choices: [brace, subassemblage]}
  P_ysc_test: {name: {ko: 인장시험에 의한 실험체 코아의 항복강도, en: Yield strength of the tested core from coupons}, unit: N}
  P_ysc_prototype: {name: {ko: 인장시험에 의한 프로토타입 코아의 항복강도, en: That of the prototype's core}, unit: N}
  F_y_test: {name: {ko: 실험체 코아의 계측항복응력, en: Measured yield stress of the tested core}, unit: MPa}
  F_y_prototype: {name: {ko: 프로토타입 코아의 계측항복응력, en: Measured yield stress of the prototype's core}, unit: MPa}
  Delta: restraining_system.Delta
  deformation_per_drift:
    name: {ko: 층간변위에 대한 가새 변형의 비, en: Deformation of the brace per unit of storey drift}
    help:
      ko: V형과 역V형에서는 불균형력에 의한 보의 처짐을 포함한다(4.9.3).
      en: In a V or inverted V, include the beam's deflection under the unbalanced force (4.9.3).
    typical: [0.5, 0.9]
  Delta_bm:
    name: {ko: 설계층간변위에서의 가새 변형, en: Deformation of the brace at the design drift}
    clause: C.3.4.3
    unit: mm
    value: deformation_per_drift*max(Delta, 0.01*L_story)
  Delta_b_req: {name: {ko: 재하이력의 최대 변형, en: Peak of the sequence}, clause: C.3.4.3, unit: mm, value: 2.0*Delta_bm}
  Delta_b: {name: {ko: 2주기를 완료한 최대 변형, en: Greatest deformation held for two cycles}, unit: mm}
  Delta_by: {name: {ko: 실험체의 항복변형, en: Deformation at which the specimen yields}, unit: mm}
  Delta_cumulative: {name: {ko: 비탄성누적변형, en: Cumulative inelastic deformation}, unit: mm}
includes: [brace_test_forces]
requirements:
  size_in_frame:
    name: {ko: 부분골조실험체 코아의 강도, en: Strength of the core in a subassemblage}
    clause: C.3.2
    when: specimen == "subassemblage"
    require: P_ysc_prototype <= P_ysc_test
  size:
    name: {ko: 가새실험체 코아의 강도, en: Strength of the core of a brace specimen}
    clause: C.3.3.3
    when: specimen == "brace"
    require: abs(P_ysc_test - P_ysc_prototype) < 0.50*P_ysc_prototype
  core_steel:
    name: {ko: 코아의 계측항복응력, en: Measured yield stress of the core}
    clause: C.3.3.5
    when: specimen == "brace"
    require: 0.90*F_y_prototype <= F_y_test
  deformation: {name: {ko: 최대 변형, en: Greatest deformation}, clause: C.3.4.3, require: Delta_b_req <= Delta_b}
  cumulative:
    name: {ko: 비탄성누적변형, en: Cumulative inelastic deformation}
    clause: C.3.4.3
    when: specimen == "brace"
    require: 200*Delta_by <= Delta_cumulative
  sequence:
    name:
      ko: Δ_by와 Δ_bm의 0.5, 1.0, 1.5, 2.0배에서 2주기씩 재하하고, 추가 주기는 1.5배에서 재하한다
      en: Two cycles each are run at Delta_by and at 0.5, 1.0, 1.5 and 2.0 Delta_bm, and any more at 1.5 Delta_bm
    kind: manual
    clause: C.3.4.3
  stable:
    name:
      ko: 이력곡선은 안정적이고 강성이 양이며, 파단, 불안정이나 접합부의 파괴가 없다
      en: The loops are stable with positive stiffness, and nothing ruptures, buckles or fails at a connection
    kind: manual
  alike:
    name:
      ko: 코아의 형상과 강종, 케이싱, 접합부와 제작은 프로토타입과 같고, 회전 요구는 그 이상, 안전 여유와 규격 인장강도 및 연신율은 그 이하이다
      en: >-
        Core, casing, connections and manufacture are as in the prototype, with no less rotation, and no more margin
        of safety, specified tensile strength or elongation
    kind: manual
    clause: C.3.3
  both_kinds:
    name: {ko: 가새실험체와 부분골조실험체를 각각 1개 이상 실험한다, en: At least one specimen of each kind passes this check}
    kind: manual
set_aside:
  - clauses: [C.3.5, C.3.6.1, C.3.6.2, C.3.7]
    as: manual
    why: {ko: '계측, 재료시험과 보고서의 방법이다.', en: 'They say how to measure, test the steel and report.'}
check:
  needs: [Delta_bm]
  results: [Delta_bm, Delta_b_req, brace_test_forces.P_min, brace_test_forces.peak_ratio]
  job:
    specimen: brace
    P_ysc_test: 1400 kN
    P_ysc_prototype: 1500 kN
    F_y_test: 295 MPa
    F_y_prototype: 300 MPa
    Delta: 45 mm
    L_story: 4 m
    deformation_per_drift: 0.8
    Delta_b: 75 mm
    Delta_by: 6 mm
    Delta_cumulative: 1500 mm
    P_nominal: 1300 kN
    peaks: [{T_max: 1420 kN, C_max: 1450 kN}, {T_max: 1850 kN, C_max: 2050 kN}]
examples:
  - source: computed from the text
    given: {specimen: brace, P_ysc_test: 1100 kN, P_ysc_prototype: 1500 kN, F_y_test: 290 MPa, F_y_prototype: 300 MPa,
            Delta: 50 mm, L_story: 4 m, deformation_per_drift: 0.8, Delta_b: 82 mm, Delta_by: 5 mm,
            Delta_cumulative: 1100 mm, P_nominal: 1000 kN, peaks: [{T_max: 1100 kN, C_max: 1200 kN}]}
    cases:
      - expect: {verdict: pass, Delta_bm: 40 mm, Delta_b_req: 80 mm, size: 0.533333, core_steel: 0.931034,
                 deformation: 0.97561, cumulative: 0.909091, size_in_frame: not-applicable}
      - {given: {Delta: 30 mm, Delta_b: 62 mm}, expect: {Delta_bm: 32 mm, verdict: fail}}
      - {given: {P_ysc_test: 2280 kN}, expect: {size: 1.04, verdict: fail}}
      - {given: {P_nominal: 1120 kN}, expect: {verdict: fail}}
      - given: {specimen: subassemblage}
        expect: {verdict: fail, size_in_frame: 1.36364, size: not-applicable, cumulative: not-applicable}
      - {given: {specimen: subassemblage, P_ysc_test: 1550 kN}, expect: {verdict: pass}}
