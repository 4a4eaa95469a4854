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
