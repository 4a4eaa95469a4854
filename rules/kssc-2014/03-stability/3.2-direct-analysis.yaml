# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: direct_analysis
clause: "3.2"
covers: ["3.2.1", "3.2.2"]
title: {ko: 직접해석법, en: Direct analysis method}
applies: method == "direct"
requirements:
  analysis:
    name:
      ko: 부재력은 초기 불완전성(3.2.1.2)과 저감된 강성(3.2.1.3)을 반영한 해석에서 구한 것이다
      en: The forces come from an analysis with imperfections (3.2.1.2) and reduced stiffness (3.2.1.3)
    kind: manual
    clause: "3.2.1"
  short_effective_length:
    name: {ko: 1보다 작은 K는 합리적인 해석으로 확인한다, en: A K below 1 is borne out by a rational analysis}
    kind: manual
    clause: "3.2.2"
    when: min(K_x, K_y, K_z) < 1
examples:
  - source: read from the text
    cases:
      - {given: {method: direct}, expect: {applies: true, analysis: manual}}
      - {given: {method: first-order}, expect: {applies: false}}
      - {given: {K: 1}, expect: {short_effective_length: not-applicable}}
      - {given: {K_x: 0.98}, expect: {short_effective_length: manual}}
      - {given: {K_y: 0.98}, expect: {short_effective_length: manual}}
