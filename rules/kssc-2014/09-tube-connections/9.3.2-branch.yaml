# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_branches
clause: "9.3.2"
title: {ko: 지강관, en: The branch}
apply:
  own:
    clause: steels
    name: {ko: 지강관, en: branch}
    separate: true
    with: {section: branch, grade: branch_grade}
quantities:
  joint: tube_joint.joint
  force: tube_joint.force
  branch:
    name: {ko: 지강관의 단면, en: Section of the branch}
    type: section
    help:
      ko: 각형강관은 접합평면 안의 높이를 먼저 쓴다. 주강관도 같다.
      en: For a box, as for the chord, the side in the plane of the joint comes first.
  branch_grade: {name: {ko: 지강관의 강종, en: Steel grade of the branch}, type: text}
  D_b:
    name: {ko: 지강관의 외경, en: Diameter of the branch}
    unit: mm
    typical: [40, 500]
    value: own.D
    guards:
      - require: own.shape == "P"
        else: out-of-scope
        why: {ko: 지강관은 주강관과 같은 형상이어야 한다., en: A branch must be of the same shape as the chord.}
  B_b:
    name: {ko: 지강관의 폭, en: Width of the branch}
    unit: mm
    typical: [40, 400]
    value: own.B
    guards:
      - require: own.shape == "B"
        else: out-of-scope
        why: {ko: 지강관은 주강관과 같은 형상이어야 한다., en: A branch must be of the same shape as the chord.}
  H_b:
    name: {ko: 지강관의 높이, en: Depth of the branch}
    unit: mm
    typical: [40, 400]
    value: own.H
    guards:
      - require: own.shape == "B"
        else: out-of-scope
        why: {ko: 지강관은 주강관과 같은 형상이어야 한다., en: A branch must be of the same shape as the chord.}
  t_b: {name: {ko: 지강관의 설계벽두께, en: Design wall of the branch}, unit: mm, typical: [2, 16], value: own.t_des}
  A_b: {name: {ko: 지강관의 단면적, en: Area of the branch}, unit: mm^2, value: own.A_g}
  F_yb:
    name: {ko: 지강관의 항복강도, en: Yield strength of the branch}
    unit: MPa
    min: 100
    max: 2000
    typical: [235, 360]
    value: own.F_y
  F_ub:
    name: {ko: 지강관의 인장강도, en: Tensile strength of the branch}
    unit: MPa
    min: 100
    max: 2500
    typical: [400, 500]
    value: own.F_u
  theta:
    name: {ko: 지강관과 주강관 사이의 각도, en: Angle of the branch to the chord}
    unit: deg
    max: 90
    typical: [30, 90]
    cases:
      - {when: joint == "T", default: 90}
      - {value: ask}
  stretched:
    name: {ko: 지강관의 벽이 인장을 받는지 여부, en: The branch has a wall in tension}
    type: flag
    value: force == "tension"
  squeezed:
    name: {ko: 지강관의 벽이 압축을 받는지 여부, en: The branch has a wall in compression}
    type: flag
    value: force == "compression"
  beta:
    name: {ko: 폭비, en: Width ratio}
    uncovered: true
    cases:
      - {when: shape == "P", value: D_b/D}
      - {when: shape == "B", value: B_b/B}
  N:
    name: {ko: 하중지지길이, en: Length of the branch along the chord}
    unit: mm
    uncovered: true
    cases:
      - {when: shape == "P", value: D_b/sin(theta)}
      - {when: shape == "B", value: H_b/sin(theta)}
  eta:
    name: {ko: 하중길이 변수, en: Load length parameter}
    value: N/B
    erratum:
      ko: 본문에 η의 정의가 빠져 2024년판의 H_b/(B sin θ)를 썼다.
      en: The text does not define η; it is H_b/(B sin θ), as in the 2024 edition.
includes:
  - {use: own, when: given(branch_grade)}
requirements:
  square:
    name: {ko: T형 접합의 지강관은 주강관에 직각이다, en: The branch of a T joint is square to the chord}
    kind: input
    when: joint == "T"
    require: theta == 90*deg
  planar:
    name:
      ko: 지강관은 연속된 주강관에 직접 용접하고 중심선은 한 평면에 둔다
      en: The branches are welded straight to a continuous chord, with all centre lines in one plane
    kind: manual
  aligned:
    name:
      ko: 각형강관의 벽은 접합평면에 나란하다
      en: The walls of rectangular tubes are parallel to the plane of the joint
    kind: manual
    when: shape == "B"
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - given: {section: P-216.3x8, grade: STK400, branch: P-114.3x4.5, branch_grade: STK490, joint: Y, theta: 40 deg,
                force: tension}
        expect: {beta: 0.52843, N: 177.82 mm, t_b: 4.185 mm, A_b: 1447.7 mm^2, F_yb: 315 MPa, F_ub: 490 MPa,
                 stretched: true, squeezed: false}
      - given: {section: B-200x200x9, grade: SPSR400, branch: B-150x100x6, branch_grade: SPAR295, joint: Y,
                theta: 40 deg}
        expect: {beta: 0.5, eta: 1.1668, aligned: manual}
      - given: {section: B-200x200x9, grade: SPSR400, F_y: 300 MPa, t_des: 9 mm, branch: B-150x100x6,
                branch_grade: SPAR295}
        expect: {t_b: 5.58 mm, A_b: 2577.2 mm^2, F_yb: 295 MPa}
      - given: {section: B-200x200x9, grade: SPSR400, branch: P-114.3x4.5, branch_grade: STK490}
        expect: {B_b: out-of-scope, H_b: out-of-scope}
      - given: {section: P-216.3x8, grade: STK400, branch: B-150x100x6}
        expect: {D_b: out-of-scope, aligned: not-applicable}
      - {given: {joint: T}, expect: {theta: 90 deg, square: pass}}
      - {given: {joint: T, theta: 60 deg}, expect: {square: refuse}}
      - {given: {joint: X}, expect: {theta: incomplete}}
