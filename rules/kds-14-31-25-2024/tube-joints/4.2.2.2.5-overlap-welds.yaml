# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_overlap_weld
clause: 4.2.2.2.5(3)
title: {ko: 겹침 K형 접합 용접의 유효길이, en: Effective lengths of the welds of an overlapped K joint}
applies: shape == "B" and k_joint.overlapped
quantities:
  t: t_des
  O_v: k_joint.O_v
  theta_i: tube_branches.theta
  B_bi: tube_branches.B_b
  H_bi: tube_branches.H_b
  theta_j: k_joint.theta_2
  B_bj: k_joint.B_b2
  H_bj: k_joint.H_b2
  t_bj: k_joint.t_b2
  F_ybj: k_joint.F_yb2
  b_eoi:
    name: {ko: 주강관 위 가로 용접의 유효폭, en: Effective width of the weld across the chord}
    unit: mm
    cases:
      - {when: B_bi/B_bj > 0.85 or theta_i > 50*deg, value: box_overlap_joint.b_eoi, at_most: 4*t}
      - {value: box_overlap_joint.b_eoi, jump: 100%}
    erratum:
      ko: 폭비의 B_b는 정의가 없어, 주강관의 B보다 안전측인 겹친 지강관의 B_bj로 읽었다.
      en: B_b in the width ratio is undefined. It is read as B_bj of the through member, safer than the chord's B.
  b_eov:
    name: {ko: 겹친 지강관 위 가로 용접의 유효폭, en: Effective width of the weld across the through member}
    unit: mm
    cases:
      - when: B_bi/B_bj > 0.85 or 180*deg - theta_i - theta_j > 50*deg
        value: box_overlap_joint.b_eov
        at_most: 4*t_bj
      - {value: box_overlap_joint.b_eov, jump: 100%}
    erratum:
      ko: 폭비의 B_b는 겹친 지강관의 B_bj로 읽었다.
      en: B_b in the width ratio is read as B_bj of the through member.
  l_side:
    name: {ko: 겹치는 지강관 한쪽 옆면의 용접길이, en: Weld along one side of the overlapping branch}
    unit: mm
    value: (1 - O_v/100)*H_bi/sin(theta_i) + O_v/100*H_bi/sin(theta_i + theta_j)
  l_ei:
    name: {ko: 겹치는 지강관의 총 유효용접길이, en: Total effective weld of the overlapping branch}
    unit: mm
    guards:
      - require: 25 <= O_v <= 100
        else: out-of-scope
        why: {ko: 겹침률은 25% 이상 100% 이하이어야 한다., en: The overlap must be from 25% to 100%.}
    cases:
      - {when: 25 <= O_v < 50, eq: 4.2-45, value: 2*O_v/50*l_side + b_eoi + b_eov}
      - {when: 50 <= O_v < 80, eq: 4.2-46, value: 2*l_side + b_eoi + b_eov}
      - when: 80 <= O_v <= 100
        eq: 4.2-47
        value: 2*l_side + B_bi + b_eov
        jump: 50%
        erratum:
          ko: 원문은 100%를 빼지만 4.2.2.2.1(8)에 따라 포함한다.
          en: The text stops short of 100%, which 4.2.2.2.1(8) admits.
  b_eoj:
    name: {ko: 겹쳐진 지강관 면의 유효폭, en: Effective width of the face of the through member}
    unit: mm
    eq: 4.2-49
    value: 10/(B/t)*(F_y*t/(F_ybj*t_bj))*B_bj
    at_most: B_bj
  l_ej:
    name: {ko: 겹쳐진 지강관의 총 유효용접길이, en: Total effective weld of the through member}
    unit: mm
    cases:
      - {when: B_bj/B <= 0.85 and theta_j <= 50*deg, eq: 4.2-48, value: 2*H_bj/sin(theta_j) + 2*b_eoj}
      - {when: B_bj/B > 0.85 or theta_j > 50*deg, eq: 4.2-50, value: 2*(H_bj - 1.2*t_bj)/sin(theta_j), jump: 100%}
requirements:
  weld:
    name: {ko: 두 지강관의 용접은 각각의 유효길이로 설계한다, en: Design the weld of each branch on its effective length}
    kind: manual
examples:
  - source: computed from the text, with B_b read as B_bj
    tolerance: 0.0001
    given: {joint: K, shape: B, B: 200 mm, H: 200 mm, t: 8 mm, F_y: 355 MPa, k_joint.g: -40 mm, H_bi: 100 mm,
            H_bj: 120 mm, tube_branches.t_b: 5 mm, tube_branches.F_yb: 355 MPa, t_bj: 6 mm, F_ybj: 275 MPa}
    cases:
      - given: {O_v: 25, B_bi: 102 mm, B_bj: 120 mm, theta_i: 50 deg, theta_j: 50 deg}
        expect: {l_ei: 212.571 mm, l_ej: 478.534 mm}
      - given: {O_v: 49, B_bi: 103 mm, B_bj: 120 mm, theta_i: 45 deg, theta_j: 40 deg}
        expect: {l_ei: 293.772 mm, l_ej: 538.61 mm}
      - given: {O_v: 51, B_bi: 100 mm, B_bj: 170 mm, theta_i: 51 deg, theta_j: 45 deg}
        expect: {l_ei: 284.664 mm, l_ej: 573.496 mm}
      - given: {O_v: 79, B_bi: 100 mm, B_bj: 171 mm, theta_i: 50 deg, theta_j: 45 deg}
        expect: {l_ei: 301.431 mm, l_ej: 319.047 mm}
      - given: {O_v: 80, B_bi: 100 mm, B_bj: 120 mm, theta_i: 50 deg, theta_j: 80 deg}
        expect: {l_ei: 407.56 mm, l_ej: 229.08 mm}
      - given: {O_v: 60, B_bi: 100 mm, B_bj: 120 mm, theta_i: 48 deg, theta_j: 81 deg}
        expect: {l_ei: 350.062 mm, l_ej: 228.412 mm}
      - given: {O_v: 60, B_bi: 100 mm, B_bj: 120 mm, theta_i: 45 deg, theta_j: 51 deg}
        expect: {l_ei: 321.798 mm, l_ej: 290.293 mm}
      - given: {O_v: 60, B_bi: 100 mm, B_bj: 120 mm, theta_i: 45 deg, theta_j: 45 deg, t: 12 mm}
        expect: {l_ei: 357.137 mm, l_ej: 579.411 mm}
      - given: {O_v: 100, B_bi: 103 mm, B_bj: 120 mm, theta_i: 70 deg, theta_j: 70 deg}
        expect: {l_ei: 438.145 mm, l_ej: 240.079 mm}
      - {given: {O_v: 101}, expect: {l_ei: out-of-scope}}
      - {given: {shape: P}, expect: {applies: false}}
      - {given: {k_joint.g: 40 mm}, expect: {applies: false}}
