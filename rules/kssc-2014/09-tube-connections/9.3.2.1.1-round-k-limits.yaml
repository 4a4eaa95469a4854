# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: round_k_limits
clause: "9.3.2.1.1"
title: {ko: 원형강관 K형 접합의 적용한계, en: Limits for K joints of round tubes}
applies: shape == "P" and tube_joint.joint == "K"
quantities:
  D_b: tube_branches.D_b
  t_b: tube_branches.t_b
  D_b2: k_joint.D_b2
  t_b2: k_joint.t_b2
  e: k_joint.e
  g: k_joint.g
  O_v: k_joint.O_v
  gapped: k_joint.gapped
  overlapped: k_joint.overlapped
requirements:
  eccentricity:
    name: {ko: 접합부 편심, en: Eccentricity}
    kind: scope
    clause: 9.3.2.1.1(1)
    require: -0.55*D <= e <= 0.25*D
  clear_gap: {name: {ko: 간격, en: Gap}, kind: scope, clause: 9.3.2.1.1(7), when: gapped, require: g >= t_b + t_b2}
  overlap:
    name: {ko: 겹침률, en: Overlap}
    kind: scope
    clause: 9.3.2.1.1(8)
    when: overlapped
    require: 25 <= O_v <= 100
  through_member:
    name: {ko: 큰 지강관이 관통부재이다, en: The larger branch is the through member}
    kind: scope
    clause: 9.3.2.1.1(8)
    when: overlapped
    require: D_b <= D_b2
  thickness:
    name: {ko: 겹치는 지강관의 두께, en: Wall of the overlapping branch}
    kind: scope
    clause: 9.3.2.1.1(9)
    when: overlapped
    require: t_b <= t_b2
examples:
  - source: read from the limits of the text
    given: {section: P-200x8, joint: K, branch: P-100x5, branch_2: P-100x5, theta: 30 deg}
    cases:
      - {given: {e: 50 mm}, expect: {eccentricity: pass}}
      - {given: {e: 51 mm}, expect: {eccentricity: out-of-scope}}
      - {given: {e: -110 mm}, expect: {eccentricity: pass}}
      - {given: {e: -112 mm}, expect: {eccentricity: out-of-scope}}
      - {given: {branch_2: P-100x6, g: 10.3 mm}, expect: {applies: true, clear_gap: pass, overlap: not-applicable}}
      - {given: {branch_2: P-100x6, g: 10.1 mm}, expect: {clear_gap: out-of-scope}}
      - {given: {g: -50 mm}, expect: {overlap: pass, through_member: pass, thickness: pass, clear_gap: not-applicable}}
      - given: {g: -49 mm, branch_2: P-98x4.9}
        expect: {overlap: out-of-scope, through_member: out-of-scope, thickness: out-of-scope}
      - {given: {g: -200 mm}, expect: {overlap: pass}}
      - {given: {g: -204 mm}, expect: {overlap: out-of-scope}}
      - {given: {joint: Y}, expect: {applies: false}}
