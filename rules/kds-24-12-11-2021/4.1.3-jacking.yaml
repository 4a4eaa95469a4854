# yaml-language-server: $schema=../../grammar/clause.schema.json
id: jacking_force
clause: 4.1.3(1)
title: {ko: 받침의 설계인상력, en: Design force for jacking at a bearing}
quantities:
  R_D: {name: {ko: 가장 가까운 지점의 고정하중 반력, en: Dead load reaction at the nearest support}, unit: kN}
  R_L: {name: {ko: 활하중 반력, en: Live load reaction}, unit: kN, min: 0}
  gamma_L: {name: {ko: 활하중계수, en: Live load factor}}
  closed: {name: {ko: 교통을 통제하는지 여부, en: The bridge is closed to traffic}, type: flag, default: false}
  P_jack:
    name: {ko: 발주자가 정하지 않을 때의 최소 설계인상력, en: Least design force unless the owner sets one}
    unit: kN
    cases:
      - {when: closed, value: 1.3*R_D}
      - {when: not closed, value: 1.3*R_D + gamma_L*R_L}
check:
  needs: [P_jack]
  results: [P_jack]
  job: {R_D: 1200 kN, R_L: 500 kN, gamma_L: 1.8}
examples:
  - source: computed from the text
    given: {R_D: 800 kN}
    cases:
      - {given: {closed: true}, expect: {P_jack: 1040 kN, verdict: computed}}
      - {given: {R_L: 300 kN, gamma_L: 1.8}, expect: {P_jack: 1580 kN, verdict: computed}}
      - {given: {R_L: 300 kN}, expect: {verdict: incomplete}}
