# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_overlap_joint
clause: "9.3.2.2.4"
title: {ko: 각형강관의 겹침 K형 접합, en: Overlapped K joints of rectangular tubes}
applies: shape == "B" and k_joint.overlapped
quantities:
  B_bi: tube_branches.B_b
  H_bi: tube_branches.H_b
  t_bi: tube_branches.t_b
  F_ybi: tube_branches.F_yb
  A_bi: tube_branches.A_b
  B_bj: k_joint.B_b2
  t_bj: k_joint.t_b2
  F_ybj: k_joint.F_yb2
  A_bj: k_joint.A_b2
  O_v: k_joint.O_v
  b_eoi:
    name: {ko: 주강관에 용접된 지강관 면의 유효폭, en: Effective width of the branch face on the chord}
    unit: mm
    eq: 9.3.2.2.4-4
    value: box_tyx_joint.b_eoi
  b_eov:
    name: {ko: 겹친 지강관에 용접된 면의 유효폭, en: Effective width of the face on the through member}
    unit: mm
    eq: 9.3.2.2.4-5
    value: (10/(B_bj/t_bj))*(F_ybj*t_bj/(F_ybi*t_bi))*B_bi
    at_most: B_bi
  P_n:
    name: {ko: 겹치는 지강관의 공칭강도, en: Nominal strength of the overlapping branch}
    unit: N
    guards:
      - require: 25 <= O_v <= 100
        else: out-of-scope
        why: {ko: 겹침률은 25% 이상 100% 이하이어야 한다., en: The overlap must be from 25% to 100%.}
    cases:
      - when: 25 <= O_v < 50
        eq: 9.3.2.2.4-1
        value: F_ybi*t_bi*((O_v/50)*(2*H_bi - 4*t_bi) + b_eoi + b_eov)
      - when: 50 <= O_v < 80
        eq: 9.3.2.2.4-2
        value: F_ybi*t_bi*(2*H_bi - 4*t_bi + b_eoi + b_eov)
      - when: 80 <= O_v <= 100
        eq: 9.3.2.2.4-3
        value: F_ybi*t_bi*(2*H_bi - 4*t_bi + B_bi + b_eov)
        jump: 50%
        erratum:
          ko: 원문은 100%를 빼지만 9.3.2.2.1(8)에 따라 포함한다.
          en: The text stops short of 100%, which 9.3.2.2.1(8) admits.
  phi_P_n:
    name: {ko: 비균일 하중분포에 의한 국부항복, en: Local yielding under uneven load}
    unit: N
    value: 0.95*P_n
    erratum:
      ko: 제목은 압축만 들지만 인장 지강관에도 적용한다.
      en: The heading names compression only; it holds for a branch in tension too.
  phi_P_n_through:
    name: {ko: 겹쳐진 지강관의 설계강도, en: Design strength of the through member}
    unit: N
    value: phi_P_n*A_bj*F_ybj/(A_bi*F_ybi)
    erratum: {ko: F_ybi는 분모에 든다., en: F_ybi belongs in the denominator.}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-250x200x9, grade: SPSR400, joint: K, branch: B-125x100x6, branch_grade: SPAR295, theta: 30 deg,
            branch_2: B-150x125x6, branch_grade_2: SPSR400}
    cases:
      - given: {g: -62.5 mm}
        expect: {applies: true, b_eoi: 52.135 mm, b_eov: 37.074 mm, phi_P_n: 317.53 kN, phi_P_n_through: 327.74 kN}
      - {given: {g: -122 mm}, expect: {phi_P_n: 487 kN}}
      - {given: {g: -128 mm}, expect: {phi_P_n: 495.55 kN}}
      - {given: {g: -197 mm}, expect: {phi_P_n: 495.55 kN}}
      - {given: {g: -200 mm}, expect: {phi_P_n: 570.4 kN}}
      - {given: {g: -250 mm}, expect: {phi_P_n: 570.4 kN}}
      - {given: {g: -61 mm}, expect: {phi_P_n: out-of-scope}}
      - {given: {g: -255 mm}, expect: {phi_P_n: out-of-scope}}
      - {given: {g: -150 mm, branch_2: B-150x125x12}, expect: {b_eov: 100 mm}}
      - {given: {g: 45 mm}, expect: {applies: false}}
