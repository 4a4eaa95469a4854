# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_truss_limits
clause: "9.3.2.2.1"
title: {ko: 각형강관 트러스접합의 적용한계, en: Limits for truss joints of rectangular tubes}
applies: shape == "B"
quantities:
  t: t_des
  theta: tube_branches.theta
  B_b: tube_branches.B_b
  H_b: tube_branches.H_b
  t_b: tube_branches.t_b
  F_yb: tube_branches.F_yb
  F_ub: tube_branches.F_ub
  beta: tube_branches.beta
  stretched: tube_branches.stretched
  squeezed: tube_branches.squeezed
  gapped: k_joint.gapped
  overlapped: k_joint.overlapped
  lambda_chord:
    name: {ko: 주강관벽의 폭두께비, en: Slenderness of the chord wall}
    value: max(B, H)/t
    reading:
      ko: 벽의 폭두께비는 넓은 쪽 벽의 바깥치수로 구한다.
      en: The slenderness of a wall is taken on the outside size of the wider one.
  lambda_branch: {name: {ko: 지강관벽의 폭두께비, en: Slenderness of the branch wall}, value: 'max(B_b, H_b)/t_b'}
requirements:
  angle:
    name: {ko: 지강관의 각도, en: Angle of the branch}
    kind: scope
    clause: 9.3.2.2.1(2)
    require: theta >= 30*deg
  chord_wall:
    name: {ko: 주강관의 벽세장비, en: Wall of the chord}
    kind: scope
    clause: 9.3.2.2.1(3)
    cases:
      - {when: overlapped, require: lambda_chord <= 30}
      - {require: lambda_chord <= 35}
  tension_wall:
    name: {ko: 인장 지강관의 벽세장비, en: Wall of a branch in tension}
    kind: scope
    clause: 9.3.2.2.1(4)
    when: stretched
    require: lambda_branch <= 35
  compression_wall:
    name: {ko: 압축 지강관의 벽세장비, en: Wall of a branch in compression}
    kind: scope
    clause: 9.3.2.2.1(5)
    when: squeezed
    cases:
      - {when: overlapped, require: lambda_branch <= 1.1*sqrt(E/F_yb)}
      - {require: 'lambda_branch <= min(1.25*sqrt(E/F_yb), 35)'}
  width:
    name: {ko: 폭비, en: Width ratio}
    kind: scope
    clause: 9.3.2.2.1(6)
    cases:
      - {when: gapped, require: beta >= 0.35}
      - {require: beta >= 0.25}
    erratum:
      ko: 9.3.2.2.2의 첫머리는 0.25를 빼지만 이 항에 따라 포함한다.
      en: The opening of 9.3.2.2.2 shuts out 0.25 itself; this item admits it.
  on_the_chord:
    name: {ko: 지강관은 주강관보다 넓지 않다, en: The branch is no wider than the chord}
    kind: scope
    require: beta <= 1.0
    reading:
      ko: 폭비의 상한이 없으나 식은 1.0까지만 다룬다.
      en: No upper limit is printed, but the formulas go only to 1.0.
  chord_aspect:
    name: {ko: 주강관의 형상비, en: Aspect ratio of the chord}
    kind: scope
    clause: 9.3.2.2.1(7)
    require: 0.5 <= H/B <= 2.0
  branch_aspect:
    name: {ko: 지강관의 형상비, en: Aspect ratio of the branch}
    kind: scope
    clause: 9.3.2.2.1(7)
    require: 0.5 <= H_b/B_b <= 2.0
  yield_strength:
    name: {ko: 주강관과 지강관의 항복강도, en: Yield strength of chord and branch}
    kind: scope
    clause: 9.3.2.2.1(11)
    require: max(F_y, F_yb) <= 360*MPa
  ductility:
    name: {ko: 주강관과 지강관의 항복비, en: Yield ratio of chord and branch}
    kind: scope
    clause: 9.3.2.2.1(12)
    require: max(F_y/F_u, F_yb/F_ub) <= 0.8
examples:
  - source: read from the limits of the text, on the outside size of the wider wall
    given: {section: B-210x200x9, grade: SPSR400, joint: Y, branch: B-140x100x6, branch_grade: SPSR400}
    cases:
      - {given: {theta: 30 deg, t_des: 6 mm}, expect: {angle: pass, chord_wall: pass}}
      - {given: {theta: 29.5 deg, t_des: 5.9 mm}, expect: {angle: out-of-scope, chord_wall: out-of-scope}}
      - {given: {joint: K, g: -60 mm, t_des: 7 mm}, expect: {chord_wall: pass}}
      - {given: {joint: K, g: -60 mm, t_des: 6.9 mm}, expect: {chord_wall: out-of-scope}}
      - {given: {force: tension, t_b: 4 mm}, expect: {tension_wall: pass}}
      - {given: {force: tension, t_b: 3.95 mm}, expect: {tension_wall: out-of-scope}}
      - {given: {force: compression, t_b: 4 mm}, expect: {compression_wall: pass}}
      - {given: {force: compression, t_b: 3.95 mm}, expect: {compression_wall: out-of-scope}}
      - {given: {force: compression, F_yb: 325 MPa, t_b: 4.5 mm}, expect: {compression_wall: pass}}
      - {given: {force: compression, F_yb: 325 MPa, t_b: 4.42 mm}, expect: {compression_wall: out-of-scope}}
      - {given: {force: compression, joint: K, g: -60 mm, t_b: 4.45 mm}, expect: {compression_wall: pass}}
      - {given: {force: compression, joint: K, g: -60 mm, t_b: 4.35 mm}, expect: {compression_wall: out-of-scope}}
      - {given: {branch: B-100x50x4}, expect: {width: pass, branch_aspect: pass}}
      - {given: {branch: B-100x49x4}, expect: {width: out-of-scope, branch_aspect: out-of-scope}}
      - {given: {joint: K, g: 50 mm, branch: B-70x70x4}, expect: {width: pass}}
      - {given: {joint: K, g: 50 mm, branch: B-69x69x4}, expect: {width: out-of-scope}}
      - {given: {branch: B-100x200x6}, expect: {on_the_chord: pass, branch_aspect: pass}}
      - {given: {branch: B-100x204x6}, expect: {on_the_chord: out-of-scope, branch_aspect: out-of-scope}}
      - {given: {section: B-400x200x12}, expect: {chord_aspect: pass}}
      - {given: {section: B-408x200x12}, expect: {chord_aspect: out-of-scope}}
      - {given: {section: B-100x200x9}, expect: {chord_aspect: pass}}
      - {given: {section: B-98x200x9}, expect: {chord_aspect: out-of-scope}}
      - {given: {grade: SPAR360, branch_grade: SPAR360}, expect: {yield_strength: pass, ductility: pass}}
      - {given: {F_y: 365 MPa, F_u: 450 MPa}, expect: {yield_strength: out-of-scope, ductility: out-of-scope}}
      - {given: {F_yb: 365 MPa, F_ub: 450 MPa}, expect: {yield_strength: out-of-scope, ductility: out-of-scope}}
      - {given: {F_y: 320 MPa, F_u: 400 MPa}, expect: {ductility: pass}}
      - {given: {section: P-216.3x8}, expect: {applies: false}}
