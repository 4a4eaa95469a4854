# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_truss_web
renumber: {4.9.3.2: 4.1.9.3(2), 4.9.3.2(3): 4.1.9.3(2)③, 4.9-7: 4.1-44}
drops: [truss_general.floor]
includes: [composite_scope]
examples:
  - source: computed from the text
    given: {section: P-76.3x4, grade: SNT275E, L: 1.2 m, theta: 50 deg, R_u: 200 kN, web_member: compression}
    cases:
      - {given: {P_web: 78 kN}, expect: {ratio: 0.419386, verdict: pass}}
      - {given: {P_web: 190 kN}, expect: {ratio: 1.02158, verdict: fail}}
      - {given: {P_web: 78 kN, structure: bridge}, expect: {verdict: out-of-scope}}
