# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_moment_limits
clause: "9.3.3.2.1"
title: {ko: 각형강관 모멘트접합의 적용한계, en: Limits for moment joints of rectangular tubes}
applies: shape == "B"
reading:
  ko: 휨을 받는 지강관에는 인장과 압축의 벽세장비 한계를 모두 적용한다.
  en: A branch in bending is held to the wall limits for both tension and compression.
apply:
  as_truss: # the limits are those of a truss joint
    clause: box_truss_limits
    with: {stretched: true, squeezed: true}
quantities:
  theta: tube_branches.theta
includes: [as_truss]
requirements:
  square:
    name: {ko: 지강관의 각도, en: Angle of the branch}
    kind: scope
    clause: 9.3.3.2.1(1)
    require: theta == 90*deg
    reading:
      ko: 약 90°의 허용차가 없어 90°만 받는다. 그에 가깝다고 판단하면 90°를 입력한다.
      en: No tolerance is put on "about 90°", so only 90° is accepted. Give that for an angle judged near enough.
examples:
  - source: read from the limits of the text
    given: {section: B-200x200x9, grade: SPSR400, joint: T, branch: B-140x100x6, branch_grade: SPAP325}
    cases:
      - {given: {t_b: 4.5 mm}, expect: {applies: true, square: pass, box_truss_limits.compression_wall: pass}}
      - {given: {t_b: 4.42 mm}, expect: {box_truss_limits.compression_wall: out-of-scope}}
      - {given: {t_b: 3.95 mm}, expect: {box_truss_limits.tension_wall: out-of-scope}}
      - {given: {joint: X, theta: 85 deg}, expect: {square: out-of-scope}}
      - {given: {section: P-216.3x8}, expect: {applies: false}}
