# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: limit_state
clause: "1.4.1"
title: {ko: 한계상태의 설계식, en: The design inequality}
quantities:
  Q: factored_load.Q
  phi: {name: {ko: 강도저항계수, en: Resistance factor}, max: 1}
  R_n: {name: {ko: 공칭저항, en: Nominal resistance}, unit: N}
  phi_R_n: {clause: "1.4.3.1", value: phi*R_n}
includes: [factored_load]
requirements:
  strength:
    name: {ko: 소요강도와 설계강도, en: Required against design strength}
    when: given(R_n)
    eq: 1.4.1-1
    require: Q <= phi_R_n
  same_sense:
    name:
      ko: 하중효과의 합은 저항이 맞서는 방향이다. 반대이면 부호를 바꾸어 그 방향의 저항으로 검토한다
      en: The sum acts against this resistance; if it reverses, change the signs and check the other sense
    kind: scope
    when: given(R_n)
    require: Q >= 0
check:
  needs: [Q]
  results: [Q, phi_R_n]
  job:
    loads: [{q: 400 kN, gamma: 1.2, eta: 1}, {q: 180 kN, gamma: 1.6, eta: 1}]
    phi: 0.9
    R_n: 1000 kN
examples:
  - source: computed from the text
    given: {phi: 0.9, R_n: 1000 kN}
    cases:
      - given: {loads: [{q: 400 kN, gamma: 1.25, gamma_min: 0.9, eta: 1.05}, {q: 200 kN, gamma: 1.8, eta: 1}]}
        expect: {Q: 885 kN, phi_R_n: 900 kN, ratio: 0.983333, verdict: pass}
      - given: {loads: [{q: 400 kN, gamma: 1.25, gamma_min: 0.9, eta: 1.05}, {q: 200 kN, gamma: 1.8, eta: 1}],
                phi: 0.85}
        expect: {ratio: 1.04118, verdict: fail}
      - given: {loads: [{q: -10 kN, gamma: 1.25, gamma_min: 0.9, eta: 1}]}
        expect: {same_sense: out-of-scope, verdict: out-of-scope}
