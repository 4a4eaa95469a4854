# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: load_combination
title: {ko: 중력하중의 조합, en: Combinations of gravity loads}
quantities:
  P_D: {name: {ko: 고정하중, en: Dead load}, unit: N, min: 0, default: 0}
  P_L: {name: {ko: 활하중, en: Live load}, unit: N, min: 0, default: 0}
  P_Lr: {name: {ko: 지붕활하중, en: Roof live load}, unit: N, min: 0, default: 0}
  P_S: {name: {ko: 적설하중, en: Snow load}, unit: N, min: 0, default: 0}
  phi: {name: {ko: 강도저항계수, en: Resistance factor}, max: 1}
  P_R:
    name: {ko: 지붕활하중과 적설하중 가운데 큰 값, en: Larger of roof live and snow load}
    unit: N
    min: 0
    value: 'max(P_Lr, P_S)'
  P_u1: {name: {ko: 고정하중만의 조합, en: Dead load alone}, unit: N, min: 0, value: 1.4*P_D}
  P_u2: {name: {ko: 활하중이 주인 조합, en: Live load leading}, unit: N, min: 0, value: 1.2*P_D + 1.6*P_L + 0.5*P_R}
  P_u3: {name: {ko: 지붕하중이 주인 조합, en: Roof load leading}, unit: N, min: 0, value: 1.2*P_D + 1.6*P_R + P_L}
  P_u4:
    name: {ko: 풍하중 조합의 중력하중, en: Gravity part of the wind combination}
    unit: N
    min: 0
    value: 1.2*P_D + P_L + 0.5*P_R
  P_u: {name: {ko: 소요강도, en: Required strength}, unit: N, min: 0, greatest: [P_u1, P_u2, P_u3, P_u4]}
  P_n_req: {name: {ko: 소요 공칭강도, en: Nominal strength needed}, unit: N, min: 0, when: given(phi), value: P_u/phi}
requirements:
  other_loads:
    name:
      ko: 풍하중과 지진하중 등이 있는 조합은 하중기준에 따라 따로 검토한다
      en: 'Combinations with wind, earthquake and other loads follow the load code'
    kind: manual
check:
  needs: [P_u]
  results: [P_u1, P_u2, P_u3, P_u4, P_u, P_n_req]
  job: {P_D: 400 kN, P_L: 180 kN, P_Lr: 90 kN, P_S: 80 kN, phi: 0.9}
examples:
  - source: textbook exercises 3-4 and 3-5
    cases:
      - given: {P_D: 400 kN, P_L: 180 kN, P_Lr: 90 kN, P_S: 80 kN, phi: 0.9}
        expect: {P_u1: 560 kN, P_u2: 813 kN, P_u3: 804 kN, P_u4: 705 kN, P_u: 813 kN, P_n_req: 903.3 kN,
                 verdict: computed}
  - source: computed from the text
    given: {P_D: 400 kN}
    cases:
      - {expect: {P_u: 560 kN}}
      - {given: {P_L: 50 kN, P_Lr: 40 kN, P_S: 100 kN}, expect: {P_u2: 610 kN, P_u4: 580 kN, P_u: 690 kN}}
  - source: computed from the text
    cases:
      - {expect: {P_u: 0 kN}}
      - {given: {P_D: 400 kN, P_u4: 600 kN}, expect: {P_u: 600 kN}}
