# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bearing
clause: "9.1.7"
title: {ko: 지압강도, en: Bearing strength}
quantities:
  surface: {name: {ko: 지압의 형태, en: Kind of bearing}, choices: [fitted, roller], default: fitted}
  A_pb: {name: {ko: 투영된 지압면적, en: Projected bearing area}, unit: mm^2}
  d: {name: {ko: 롤러 또는 록커의 직경, en: Diameter of the roller or rocker}, unit: mm}
  l: {name: {ko: 지압길이, en: Length in bearing}, unit: mm}
  R_u: {name: {ko: 소요지압강도, en: Required bearing strength}, unit: N, min: 0, demand: true, default: 0}
  R_n_fitted:
    name: {ko: 가공면과 핀구멍의 공칭지압강도, en: Nominal bearing on finished surfaces and pins}
    clause: "9.1.7.1"
    printed: R_n
    unit: N
    when: surface == "fitted"
    eq: 9.1.7.1-1
    value: 1.8*F_y*A_pb
  R_n_roller:
    name: {ko: 롤러와 록커의 공칭지압강도, en: Nominal bearing of rollers and rockers}
    clause: "9.1.7.2"
    printed: R_n
    unit: N
    when: surface == "roller"
    units: {F_y: MPa, l: mm, d: mm}
    cases:
      - {when: d <= 635*mm, eq: 9.1.7.2-1, value: 1.2*(F_y - 90)*l*d/20}
      - {when: d > 635*mm, eq: 9.1.7.2-2, value: 30.2*(F_y - 90)*l*sqrt(d)/20, jump: 0.15%}
  R_n: {one_of: [R_n_fitted, R_n_roller]}
  phi_R_n: 0.75*R_n
includes: [steel_strengths]
requirements:
  strength: {name: {ko: 지압, en: Bearing}, when: R_u > 0, require: R_u <= phi_R_n}
check:
  needs: [phi_R_n]
  results: [R_n, phi_R_n]
  job: {surface: fitted, grade: SM490, t: 16 mm, A_pb: 2400 mm^2, R_u: 800 kN}
examples:
  - source: computed from the text
    given: {F_y: 325 MPa, A_pb: 2400 mm^2}
    cases:
      - {given: {R_u: 1040 kN}, expect: {R_n: 1404 kN, phi_R_n: 1053 kN, verdict: pass, ratio: 0.98765}}
      - {given: {R_u: 1070 kN}, expect: {R_n: 1404 kN, phi_R_n: 1053 kN, verdict: fail, ratio: 1.0161}}
      - {expect: {verdict: computed}}
  - source: computed from the text
    tolerance: 0.0001
    given: {surface: roller, F_y: 325 MPa, l: 300 mm}
    cases:
      - {given: {d: 635 mm}, expect: {R_n: 2686.1 kN, phi_R_n: 2014.5 kN}}
      - {given: {d: 650 mm}, expect: {R_n: 2714.1 kN, phi_R_n: 2035.6 kN}}
