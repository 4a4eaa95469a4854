# yaml-language-server: $schema=../../grammar/clause.schema.json
id: anchorage_force
clause: 4.1.3(2)
title: {ko: 포스트텐션 정착부의 설계력, en: Design force of a post-tensioning anchorage}
quantities:
  P_j: {name: {ko: 최대 긴장력, en: Greatest jacking force of the tendon}, unit: kN}
  P_u: {name: {ko: 정착부의 설계력, en: Design force of the anchorage}, unit: kN, value: 1.2*P_j}
check:
  needs: [P_u]
  results: [P_u]
  job: {P_j: 2500 kN}
examples:
  - source: computed from the text
    cases:
      - {given: {P_j: 1500 kN}, expect: {P_u: 1800 kN, verdict: computed}}
