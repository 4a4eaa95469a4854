# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_branch_weld
clause: "9.3.2.2.5"
title: {ko: 각형 지강관 용접의 유효길이, en: Effective length of the weld round a rectangular branch}
applies: shape == "B" and not k_joint.overlapped
apply:
  at_50: {clause: box_branch_weld, name: {ko: 50°, en: at 50°}, with: {theta: 50*deg}}
  at_60: {clause: box_branch_weld, name: {ko: 60°, en: at 60°}, with: {theta: 60*deg}}
quantities:
  joint: tube_joint.joint
  theta: tube_branches.theta
  B_b: tube_branches.B_b
  H_b: tube_branches.H_b
  t_b: tube_branches.t_b
  L_e_flat:
    name: {ko: 50° 이하의 유효길이, en: Effective length up to 50°}
    printed: L_e
    unit: mm
    cases:
      - {when: joint != "K", eq: 9.3.2.2.5-1, value: 2*(H_b - 1.2*t_b)/sin(theta) + (B_b - 1.2*t_b)}
      - {when: joint == "K", eq: 9.3.2.2.5-3, value: 2*(H_b - 1.2*t_b)/sin(theta) + 2*(B_b - 1.2*t_b)}
  L_e_steep:
    name: {ko: 60° 이상의 유효길이, en: Effective length from 60°}
    printed: L_e
    unit: mm
    cases:
      - {when: joint != "K", eq: 9.3.2.2.5-2, value: 2*(H_b - 1.2*t_b)/sin(theta)}
      - {when: joint == "K", eq: 9.3.2.2.5-4, value: 2*(H_b - 1.2*t_b)/sin(theta) + (B_b - 1.2*t_b)}
  L_e:
    name: {ko: 총 유효용접길이, en: Total effective length of weld}
    unit: mm
    cases:
      - {when: theta <= 50*deg, value: L_e_flat}
      - when: 50*deg < theta < 60*deg
        value: at_50.L_e_flat + (at_60.L_e_steep - at_50.L_e_flat)*(theta - 50*deg)/(10*deg)
        reading:
          ko: 50°의 값과 60°의 값 사이를 보간한다.
          en: It runs straight from the value at 50° to that at 60°.
      - {when: theta >= 60*deg, value: L_e_steep}
requirements:
  weld:
    name:
      ko: 용접은 유효길이 L_e 또는 다른 합리적 방법으로 설계한다
      en: Design the weld on the length L_e, or by another rational method
    kind: manual
examples:
  - source: computed from the text, on a straight line between the values at 50° and 60°
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, branch: B-150x100x6, joint: Y}
    cases:
      - {given: {theta: 49 deg}, expect: {L_e: 473.06 mm}}
      - {given: {theta: 51 deg}, expect: {L_e: 453.79 mm}}
      - {given: {theta: 59 deg}, expect: {L_e: 344.6 mm}}
      - {given: {theta: 61 deg}, expect: {L_e: 327.69 mm}}
      - {given: {joint: K, g: 45 mm, theta: 50 deg}, expect: {L_e: 560.75 mm}}
      - {given: {joint: K, g: 45 mm, theta: 54 deg}, expect: {L_e: 506.15 mm}}
      - {given: {joint: K, g: 45 mm, theta: 60 deg}, expect: {L_e: 424.25 mm}}
      - {given: {joint: X}, expect: {applies: true}}
      - {given: {joint: K, g: -60 mm}, expect: {applies: false}}
