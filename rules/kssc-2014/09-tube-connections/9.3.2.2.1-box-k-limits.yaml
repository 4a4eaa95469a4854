# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_k_limits
clause: "9.3.2.2.1"
title: {ko: 각형강관 K형 접합의 적용한계, en: Limits for K joints of rectangular tubes}
applies: shape == "B" and tube_joint.joint == "K"
quantities:
  gamma: tube_joint.gamma
  B_b: tube_branches.B_b
  t_b: tube_branches.t_b
  B_b2: k_joint.B_b2
  t_b2: k_joint.t_b2
  e: k_joint.e
  g: k_joint.g
  O_v: k_joint.O_v
  beta_eff: k_joint.beta_eff
  gapped: k_joint.gapped
  overlapped: k_joint.overlapped
requirements:
  eccentricity:
    name: {ko: 접합부 편심, en: Eccentricity}
    kind: scope
    clause: 9.3.2.2.1(1)
    require: -0.55*H <= e <= 0.25*H
  overlap:
    name: {ko: 겹침률, en: Overlap}
    kind: scope
    clause: 9.3.2.2.1(8)
    when: overlapped
    require: 25 <= O_v <= 100
  through_member:
    name: {ko: 큰 지강관이 관통부재이다, en: The larger branch is the through member}
    kind: scope
    clause: 9.3.2.2.1(8)
    when: overlapped
    require: B_b <= B_b2
  overlap_width:
    name: {ko: 겹치는 지강관의 폭, en: Width of the overlapping branch}
    kind: scope
    clause: 9.3.2.2.1(9)
    when: overlapped
    require: B_b/B_b2 >= 0.75
  thickness:
    name: {ko: 겹치는 지강관의 두께, en: Wall of the overlapping branch}
    kind: scope
    clause: 9.3.2.2.1(10)
    when: overlapped
    require: t_b <= t_b2
  narrow_branch:
    name: {ko: 좁은 지강관의 폭비, en: Width ratio of the narrower branch}
    kind: scope
    clause: 9.3.2.2.3(1)
    when: gapped
    require: min(B_b, B_b2)/B >= 0.1 + gamma/50
  effective_width:
    name: {ko: 유효폭비, en: Effective width ratio}
    kind: scope
    clause: 9.3.2.2.3(2)
    when: gapped
    require: beta_eff >= 0.35
    erratum: {ko: 원문의 B_eff는 β_eff이다., en: The B_eff of the text is β_eff.}
  gap_ratio:
    name: {ko: 간격비, en: Gap ratio}
    kind: scope
    clause: 9.3.2.2.3(3)
    when: gapped
    require: g/B >= 0.5*(1 - beta_eff)
  clear_gap: {name: {ko: 간격, en: Gap}, kind: scope, clause: 9.3.2.2.3(4), when: gapped, require: g >= t_b + t_b2}
  like_widths:
    name: {ko: 두 지강관의 폭, en: Widths of the two branches}
    kind: scope
    clause: 9.3.2.2.3(5)
    when: gapped
    require: min(B_b, B_b2) > 0.63*max(B_b, B_b2)
examples:
  - source: read from the limits of the text
    given: {section: B-300x200x12, joint: K, branch: B-100x90x6, branch_2: B-100x120x6, theta: 30 deg}
    cases:
      - {given: {e: 75 mm}, expect: {eccentricity: pass}}
      - {given: {e: 77 mm}, expect: {eccentricity: out-of-scope}}
      - {given: {e: -165 mm}, expect: {eccentricity: pass}}
      - {given: {e: -168 mm}, expect: {eccentricity: out-of-scope}}
      - given: {g: -50 mm}
        expect: {applies: true, overlap: pass, through_member: pass, overlap_width: pass, thickness: pass,
                 gap_ratio: not-applicable}
      - given: {g: -49 mm, branch_2: B-100x122x5.9}
        expect: {overlap: out-of-scope, overlap_width: out-of-scope, thickness: out-of-scope}
      - {given: {g: -200 mm, branch_2: B-100x90x6}, expect: {overlap: pass, through_member: pass}}
      - {given: {g: -204 mm, branch_2: B-100x88x6}, expect: {overlap: out-of-scope, through_member: out-of-scope}}
      - {given: {g: 49 mm}, expect: {gap_ratio: pass, overlap: not-applicable}}
      - {given: {g: 48 mm}, expect: {gap_ratio: out-of-scope}}
      - {given: {g: 14 mm, branch_2: B-100x120x9}, expect: {clear_gap: pass}}
      - {given: {g: 13.8 mm, branch_2: B-100x120x9}, expect: {clear_gap: out-of-scope}}
      - {given: {g: 50 mm, t_des: 8 mm, branch: B-100x70x6}, expect: {narrow_branch: pass}}
      - {given: {g: 50 mm, t_des: 8 mm, branch: B-100x69.5x6}, expect: {narrow_branch: out-of-scope}}
      - {given: {g: 70 mm, branch: B-70x70x4, branch_2: B-70x70x4}, expect: {effective_width: pass}}
      - {given: {g: 70 mm, branch: B-70x70x4, branch_2: B-66x70x4}, expect: {effective_width: out-of-scope}}
      - {given: {g: 50 mm, branch: B-100x76x6}, expect: {like_widths: pass}}
      - {given: {g: 50 mm, branch: B-100x75.6x6}, expect: {like_widths: out-of-scope}}
      - {given: {joint: Y}, expect: {applies: false}}
