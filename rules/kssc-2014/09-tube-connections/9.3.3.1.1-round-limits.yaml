# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_moment_limits
clause: "9.3.3.1.1"
title: {ko: 원형강관 모멘트접합의 적용한계, en: Limits for moment joints of round tubes}
applies: shape == "P"
reading:
  ko: 휨을 받는 지강관에는 인장과 압축의 벽세장비 한계를 모두 적용한다.
  en: A branch in bending is held to the wall limits for both tension and compression.
apply:
  as_truss: # the limits are those of a truss joint
    clause: round_truss_limits
    with: {stretched: true, squeezed: true}
includes: [as_truss]
examples:
  - source: read from the limits of the text
    given: {section: P-200x8, grade: STK400, joint: T, branch: P-100x4, branch_grade: STK490}
    cases:
      - {given: {t_b: 3.1 mm}, expect: {applies: true, round_truss_limits.compression_wall: pass}}
      - {given: {t_b: 3.05 mm}, expect: {round_truss_limits.compression_wall: out-of-scope}}
      - {given: {t_b: 1.96 mm}, expect: {round_truss_limits.tension_wall: out-of-scope}}
      - {given: {section: B-200x200x9}, expect: {applies: false}}
