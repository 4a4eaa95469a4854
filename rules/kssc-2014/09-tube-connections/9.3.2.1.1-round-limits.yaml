# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_truss_limits
clause: "9.3.2.1.1"
title: {ko: 원형강관 트러스접합의 적용한계, en: Limits for truss joints of round tubes}
applies: shape == "P"
quantities:
  t: t_des
  joint: tube_joint.joint
  theta: tube_branches.theta
  D_b: tube_branches.D_b
  t_b: tube_branches.t_b
  F_yb: tube_branches.F_yb
  F_ub: tube_branches.F_ub
  beta: tube_branches.beta
  stretched: tube_branches.stretched
  squeezed: tube_branches.squeezed
  gapped: k_joint.gapped
requirements:
  angle:
    name: {ko: 지강관의 각도, en: Angle of the branch}
    kind: scope
    clause: 9.3.2.1.1(2)
    require: theta >= 30*deg
  chord_wall:
    name: {ko: 주강관의 지름두께비, en: Slenderness of the chord wall}
    kind: scope
    clause: 9.3.2.1.1(3)
    cases:
      - {when: joint == "X", require: D/t <= 40}
      - {require: D/t <= 50}
  tension_wall:
    name: {ko: 인장 지강관의 벽세장비, en: Wall of a branch in tension}
    kind: scope
    clause: 9.3.2.1.1(4)
    when: stretched
    require: D_b/t_b <= 50
  compression_wall:
    name: {ko: 압축 지강관의 벽세장비, en: Wall of a branch in compression}
    kind: scope
    clause: 9.3.2.1.1(5)
    when: squeezed
    require: D_b/t_b <= 0.05*E/F_yb
    erratum: {ko: 원문의 F_y는 지강관의 F_yb이다., en: The F_y of the text is that of the branch.}
  width:
    name: {ko: 폭비, en: Width ratio}
    kind: scope
    clause: 9.3.2.1.1(6)
    cases:
      - {when: gapped, require: 0.4 <= beta <= 1.0}
      - {require: 0.2 < beta <= 1.0}
  yield_strength:
    name: {ko: 주강관과 지강관의 항복강도, en: Yield strength of chord and branch}
    kind: scope
    clause: 9.3.2.1.1(10)
    require: max(F_y, F_yb) <= 360*MPa
  ductility:
    name: {ko: 주강관과 지강관의 항복비, en: Yield ratio of chord and branch}
    kind: scope
    clause: 9.3.2.1.1(11)
    require: max(F_y/F_u, F_yb/F_ub) <= 0.8
examples:
  - source: read from the limits of the text
    given: {section: P-200x8, grade: STK400, joint: Y, branch: P-100x4, branch_grade: STK490}
    cases:
      - {given: {theta: 30 deg, t_des: 4 mm}, expect: {angle: pass, chord_wall: pass}}
      - {given: {theta: 29.5 deg, t_des: 3.95 mm}, expect: {angle: out-of-scope, chord_wall: out-of-scope}}
      - {given: {joint: X, t_des: 5 mm}, expect: {chord_wall: pass}}
      - {given: {joint: X, t_des: 4.9 mm}, expect: {chord_wall: out-of-scope}}
      - {given: {force: tension, t_b: 2 mm}, expect: {tension_wall: pass, compression_wall: not-applicable}}
      - {given: {force: tension, t_b: 1.96 mm}, expect: {tension_wall: out-of-scope}}
      - {given: {force: compression, t_b: 3.1 mm}, expect: {compression_wall: pass, tension_wall: not-applicable}}
      - {given: {force: compression, t_b: 3.05 mm}, expect: {compression_wall: out-of-scope}}
      - {given: {branch: P-41x3}, expect: {width: pass}}
      - {given: {branch: P-40x3}, expect: {width: out-of-scope}}
      - {given: {branch: P-200x6}, expect: {width: pass}}
      - {given: {branch: P-204x6}, expect: {width: out-of-scope}}
      - {given: {joint: K, g: 20 mm, branch: P-80x4}, expect: {width: pass}}
      - {given: {joint: K, g: 20 mm, branch: P-78x4}, expect: {width: out-of-scope}}
      - {given: {joint: K, g: 20 mm, branch: P-200x6}, expect: {width: pass}}
      - {given: {joint: K, g: 20 mm, branch: P-204x6}, expect: {width: out-of-scope}}
      - {given: {grade: SPAR360, branch_grade: SPAR360}, expect: {yield_strength: pass, ductility: pass}}
      - {given: {F_y: 365 MPa, F_u: 450 MPa}, expect: {yield_strength: out-of-scope, ductility: out-of-scope}}
      - {given: {F_yb: 365 MPa, F_ub: 450 MPa}, expect: {yield_strength: out-of-scope, ductility: out-of-scope}}
      - {given: {F_y: 320 MPa, F_u: 400 MPa}, expect: {ductility: pass}}
      - {given: {section: B-200x200x9}, expect: {applies: false}}
