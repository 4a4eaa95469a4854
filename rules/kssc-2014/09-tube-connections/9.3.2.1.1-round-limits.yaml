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
