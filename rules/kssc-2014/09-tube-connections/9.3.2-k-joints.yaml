# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: k_joint
clause: "9.3.2"
title: {ko: K형 접합의 둘째 지강관과 형상, en: Second branch and geometry of a K joint}
applies: joint == "K"
apply:
  other:
    clause: steels
    name: {ko: 둘째 지강관, en: second branch}
    separate: true
    with: {section: branch_2, grade: branch_grade_2}
quantities:
  joint: tube_joint.joint
  force: tube_joint.force
  theta: tube_branches.theta
  N: tube_branches.N
  B_b: tube_branches.B_b
  H_b: tube_branches.H_b
  branch_2:
    name: {ko: 둘째 지강관의 단면, en: Section of the second branch}
    type: section
    help:
      ko: 겹침접합에서는 주강관에 바로 붙는 관통부재이다.
      en: In an overlap joint this is the through member, which the first overlaps.
  branch_grade_2: {name: {ko: 둘째 지강관의 강종, en: Steel grade of the second branch}, type: text}
  D_b2:
    name: {ko: 둘째 지강관의 외경, en: Diameter of the second branch}
    unit: mm
    typical: [40, 500]
    value: other.D
    guards:
      - require: other.shape == "P"
        else: out-of-scope
        why: {ko: 지강관은 주강관과 같은 형상이어야 한다., en: A branch must be of the same shape as the chord.}
  B_b2:
    name: {ko: 둘째 지강관의 폭, en: Width of the second branch}
    unit: mm
    typical: [40, 400]
    value: other.B
    guards:
      - require: other.shape == "B"
        else: out-of-scope
        why: {ko: 지강관은 주강관과 같은 형상이어야 한다., en: A branch must be of the same shape as the chord.}
  H_b2:
    name: {ko: 둘째 지강관의 높이, en: Depth of the second branch}
    unit: mm
    typical: [40, 400]
    value: other.H
    guards:
      - require: other.shape == "B"
        else: out-of-scope
        why: {ko: 지강관은 주강관과 같은 형상이어야 한다., en: A branch must be of the same shape as the chord.}
  t_b2:
    name: {ko: 둘째 지강관의 설계벽두께, en: Design wall of the second branch}
    unit: mm
    typical: [2, 16]
    value: other.t_des
  A_b2: {name: {ko: 둘째 지강관의 단면적, en: Area of the second branch}, unit: mm^2, value: other.A_g}
  F_yb2:
    name: {ko: 둘째 지강관의 항복강도, en: Yield strength of the second branch}
    unit: MPa
    min: 100
    max: 2000
    typical: [235, 360]
    value: other.F_y
  F_ub2:
    name: {ko: 둘째 지강관의 인장강도, en: Tensile strength of the second branch}
    unit: MPa
    min: 100
    max: 2500
    typical: [400, 500]
    value: other.F_u
  theta_2:
    name: {ko: 둘째 지강관의 각도, en: Angle of the second branch to the chord}
    unit: deg
    max: 90
    typical: [30, 90]
  force_2:
    name: {ko: 둘째 지강관의 축력 방향, en: Sense of the force in the second branch}
    choices: [tension, compression]
  P_u2:
    name: {ko: 둘째 지강관의 소요축강도, en: Axial force in the second branch}
    unit: N
    min: 0
    demand: true
    cases:
      - {when: P_u == 0, default: 0}
      - {value: ask}
  g:
    name: {ko: 지강관 사이의 간격, en: Gap between the branches}
    unit: mm
    signed: true
    typical: [10, 100]
    help:
      ko: 용접을 무시하고 주강관 면을 따라 잰다. 겹침은 음수로 쓴다.
      en: Along the face of the chord, ignoring welds. An overlap is negative.
  gapped: {name: {ko: 간격 K형 접합 여부, en: It is a gapped K joint}, type: flag, value: joint == "K" and g >= 0}
  overlapped:
    name: {ko: 겹침 K형 접합 여부, en: It is an overlapped K joint}
    type: flag
    value: joint == "K" and g < 0
  O_v:
    name: {ko: 겹침률(%), en: 'Overlap, in percent'}
    value: -g/N*100
    erratum:
      ko: p는 9.3.2.1.1(8)과 같이 겹치는 지강관의 투영길이이고, 겹친 길이 q는 -g이다.
      en: As in 9.3.2.1.1(8), p is the projected length of the overlapping branch; the overlap q is -g.
  N_2:
    name: {ko: 둘째 지강관의 하중지지길이, en: Length of the second branch along the chord}
    unit: mm
    uncovered: true
    cases:
      - {when: shape == "P", value: D_b2/sin(theta_2)}
      - {when: shape == "B", value: H_b2/sin(theta_2)}
  depth:
    name: {ko: 주강관의 높이 또는 지름, en: Depth or diameter of the chord}
    unit: mm
    uncovered: true
    cases:
      - {when: shape == "P", value: D}
      - {when: shape == "B", value: H}
  e:
    name: {ko: 접합부 편심, en: Eccentricity of the joint}
    unit: mm
    signed: true
    help: {ko: 지강관에서 멀어지는 쪽이 양이다., en: It is positive away from the branches.}
    value: (N/2 + N_2/2 + g)*sin(theta)*sin(theta_2)/sin(theta + theta_2) - depth/2
    guards:
      - require: theta + theta_2 < 180*deg
        else: out-of-scope
        why: {ko: 나란한 두 지강관은 K형 접합을 이루지 않는다., en: Two parallel branches make no K joint.}
  beta_eff: {name: {ko: 유효폭비, en: Effective width ratio}, value: (B_b + H_b + B_b2 + H_b2)/(4*B)}
includes:
  - {use: other, when: given(branch_grade_2)}
requirements:
  opposed:
    name:
      ko: K형 접합의 두 지강관은 축력의 방향이 반대이다
      en: One branch of a K joint pushes and the other pulls
    kind: scope
    clause: 9.3.2(2)
    require: force != force_2
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, joint: K, branch: P-114.3x4.5, theta: 50 deg, branch_2: P-139.8x6,
            branch_grade_2: STK400, theta_2: 35 deg}
    cases:
      - given: {g: 30 mm}
        expect: {applies: true, e: -8.2619 mm, gapped: true, overlapped: false, t_b2: 5.58 mm, A_b2: 2352.9 mm^2,
                 F_yb2: 235 MPa, F_ub2: 400 MPa}
      - {given: {g: -60 mm}, expect: {e: -47.958 mm, O_v: 40.212, gapped: false, overlapped: true}}
      - {given: {g: 0 mm}, expect: {gapped: true, overlapped: false}}
      - {given: {g: 30 mm, theta: 90 deg, theta_2: 90 deg}, expect: {e: out-of-scope}}
      - {given: {branch_2: B-100x100x6}, expect: {D_b2: out-of-scope}}
      - {given: {force: tension, force_2: compression}, expect: {opposed: pass, P_u2: 0 kN}}
      - {given: {force: tension, force_2: tension, P_u: 100 kN}, expect: {opposed: out-of-scope, P_u2: incomplete}}
      - {given: {joint: Y}, expect: {applies: false}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-250x200x9, grade: SPSR400, joint: K, branch: B-125x100x6, theta: 50 deg, branch_2: B-150x125x9,
            branch_grade_2: SPSR400, theta_2: 35 deg}
    cases:
      - {given: {g: 45 mm}, expect: {e: -11.494 mm, beta_eff: 0.625}}
      - {given: {branch_2: P-139.8x6}, expect: {B_b2: out-of-scope, H_b2: out-of-scope}}
