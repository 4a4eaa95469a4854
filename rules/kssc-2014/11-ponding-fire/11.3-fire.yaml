# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fire
clause: "11.3"
covers: ["11.3.1", "11.3.2", "11.3.2.1", "11.3.2.2", "11.3.3.1", "11.3.3.2"]
title: {ko: 내화설계, en: Design for fire}
quantities:
  basis:
    name: {ko: 내화성능의 근거, en: Basis of the fire resistance}
    help:
      ko: listed는 규칙에 열거된 구조, tested는 품질시험, exempt는 KS로 인정되어 시험이 면제된 구조, analysis는 구조해석이다.
      en: >-
        A construction that the building regulations list, one that is tested, one that a Korean Standard exempts from
        testing, or a structural analysis.
    choices: [listed, tested, exempt, analysis]
  time_req:
    name: {ko: 요구내화시간, en: Required time of fire resistance}
    help: {ko: 국토교통부 고시 제2012-625호의 성능기준에 따른다., en: It comes from the ministry's Notice 2012-625.}
    unit: min
    demand: true
    typical: [30, 180]
  time_provided:
    name: {ko: 인정된 내화시간 또는 구조적 적합시간, en: Certified rating or computed time to collapse}
    unit: min
    typical: [30, 240]
includes:
  - {use: fire_analysis, when: basis == "analysis"}
requirements:
  duration:
    name: {ko: 내화시간, en: Time of fire resistance}
    clause: "11.3.2"
    when: basis != "listed" or given(time_req) or given(time_provided)
    require: time_req <= time_provided
  building:
    name: {ko: 내화설계는 건축물에 적용한다, en: Design for fire is for buildings}
    kind: scope
    clause: "11.3.2"
    require: structure == "building"
  members:
    name:
      ko: 건축법 시행령 제56조의 대상이면 하중을 받는 모든 주요 구조부가 내화성능을 갖는다
      en: Where Article 56 of the Building Act's decree applies, every main load-bearing part resists fire
    kind: manual
    clause: "11.3.1"
  listed:
    name:
      ko: 피난·방화구조 규칙 제3조 제1호부터 제7호에 해당하는 구조이다
      en: The construction is one of items 1 to 7 in Article 3 of the rules on escape and fire protection
    kind: manual
    clause: "11.3.2.1"
    when: basis == "listed"
  tested:
    name: {ko: KS F 2257의 품질시험으로 인정된 구조이다, en: The construction is certified by tests to KS F 2257}
    kind: manual
    clause: "11.3.3.1"
    when: basis == "tested"
  exempt:
    name: {ko: 한국산업규격으로 내화성능이 인정된 구조이다, en: A Korean Standard recognises the construction as fire-resisting}
    kind: manual
    clause: "11.3.3.2"
    when: basis == "exempt"
check:
  results: [fire_analysis.phi_R_n, fire_analysis.phi_M_n]
  job: {basis: tested, time_req: 2 h, time_provided: 3 h}
examples:
  - source: computed from the text
    cases:
      - given: {basis: tested, time_req: 2 h, time_provided: 150 min}
        expect: {ratio: 0.8, tested: manual, listed: not-applicable, exempt: not-applicable, verdict: pass}
      - {given: {basis: exempt, time_req: 2 h, time_provided: 118 min}, expect: {exempt: manual, verdict: fail}}
      - {given: {basis: tested}, expect: {verdict: incomplete}}
      - {given: {basis: listed}, expect: {duration: not-applicable, listed: manual, tested: not-applicable}}
      - {given: {basis: listed, time_req: 1 h}, expect: {verdict: incomplete}}
      - {given: {basis: listed, time_provided: 1 h}, expect: {verdict: incomplete}}
      - {given: {basis: listed, structure: bridge}, expect: {building: out-of-scope}}
  - source: computed from the text
    given: {basis: analysis, time_req: 1 h, time_provided: 75 min, R_n: 1000 kN, phi: 0.9}
    cases:
      - {given: {R_u: 810 kN}, expect: {phi_R_n: 900 kN, ratio: 0.9, verdict: pass}}
      - {given: {R_u: 920 kN}, expect: {verdict: fail}}
