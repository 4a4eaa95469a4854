# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: unbalanced_braces
clause: C12.1.4.3.1(1)
covers: [C12.1.5.2]
title: {ko: 가새 교차점의 불균형력, en: Unbalanced force where braces meet a member}
apply:
  brace:
    clause: braced_frame
    name: {ko: 가새, en: brace}
    separate: true
    with: {section: brace_section, grade: brace_grade, L: L_brace, L_x: L_brace, L_y: L_brace, L_z: L_brace, K: K_brace,
           K_x: K_brace, K_y: K_brace, K_z: K_brace}
quantities:
  system: braced_frame.system
  brace_section: {name: {ko: 가새의 단면, en: Section of the braces}, type: section}
  brace_grade: {name: {ko: 가새의 강종, en: Steel grade of the braces}, type: text}
  L_brace: {name: {ko: 가새의 비지지길이, en: Unbraced length of a brace}, unit: mm, typical: [2000, 10000]}
  K_brace: {name: {ko: 가새의 유효좌굴길이계수, en: Effective length factor of a brace}, default: 1, typical: [0.5, 1]}
  theta: {name: {ko: 가새와 부재축 사이의 각, en: Angle between each brace and the member}, unit: deg, max: 89, typical: [30, 60]}
  F_y_brace: brace.F_y
  R_y_brace: brace.R_y
  P_ye: brace.P_ye
  P_n_brace: brace.compressive_strength.P_n
  T_brace:
    name: {ko: 인장가새의 힘, en: Force in the tension brace}
    unit: N
    uncovered: true
    cases:
      - {when: system == "buckling-restrained", value: restrained_brace_tests.T_adjusted}
      - {when: system == "ordinary" and braced_frame.is_V, value: brace.P_capacity}
      - {when: system == "special" or (system == "ordinary" and not braced_frame.is_V), value: P_ye}
  C_brace:
    name: {ko: 압축가새의 힘, en: Force in the compression brace}
    unit: N
    uncovered: true
    cases:
      - {when: system == "buckling-restrained", value: restrained_brace_tests.C_adjusted}
      - {when: 'system in ["special", "ordinary"]', value: 0.3*P_n_brace}
  Q_across:
    name: {ko: 부재축에 직각인 불균형력, en: Unbalanced force across the member}
    help: {ko: 가새 쪽으로 당기는 힘이 양이다., en: It is positive towards the braces.}
    unit: N
    signed: true
    value: (T_brace - C_brace)*sin(theta)
  Q_along: {name: {ko: 부재축 방향의 힘, en: Force along the member}, unit: N, value: (T_brace + C_brace)*cos(theta)}
requirements:
  combination:
    name:
      ko: 부재, 접합부와 지지부재의 소요강도는 Q_across와 Q_along을 E로 하고, 가새가 중력하중을 받지 않는다고 보아 구한다
      en: >-
        The forces in the member, its connections and its supports take Q_across and Q_along as E, with no gravity load
        on the braces
    kind: manual
  all_effects:
    name:
      ko: 불균형력에 의한 축력, 휨모멘트와 전단력을 모두 입력한다
      en: The axial force, the moment and the shear from the unbalanced braces are all given
    kind: scope
    when: member.P_axial > 0 or member.bends or V_u != 0
    require: member.P_axial > 0 and member.bends and (V_u != 0 or V_u_flange != 0)
  continuous:
    name: {ko: 부재는 가새 교차점을 지나 연속이다, en: The member runs through the point where the braces meet}
    kind: manual
  braced_at_apex:
    name:
      ko: 면외 강도와 강성이 충분하지 않으면 가새 교차점에 횡지지재를 1쌍 이상 둔다
      en: A pair of lateral braces holds that point, unless the member is strong and stiff enough out of plane
    kind: manual
    clause: C12.1.4.3.1(4)
    erratum: {ko: 원문의 '면의'는 면외이다., en: 'The text has lost "out of plane", which C12.1.5.2(4) keeps.'}
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B, brace_section: BH-200x200x10x16, brace_grade: SN400B,
            L_brace: 4 m, theta: 40 deg, layout: inverted-V}
    cases:
      - given: {system: special}
        expect: {T_brace: 2088.68 kN, C_brace: 424.366 kN, Q_across: 1069.8 kN, Q_along: 1925.11 kN}
      - {given: {system: special, P_system: 1500 kN}, expect: {T_brace: 2088.68 kN}}
      - given: {system: special, K_brace: 0.7, L: 9 m, L_y: 2 m, K: 2, F_y: 300 MPa, A_g: 100 mm^2}
        expect: {T_brace: 2088.68 kN, C_brace: 493.116 kN, Q_across: 1025.61 kN, Q_along: 1977.77 kN}
      - {given: {system: special, brace_grade: SS400}, expect: {T_brace: 2468.44 kN}}
      - given: {system: ordinary, P_system: 1500 kN}
        expect: {T_brace: 1500 kN, C_brace: 424.366 kN, Q_across: 691.404 kN, Q_along: 1474.15 kN}
      - {given: {system: ordinary}, expect: {T_brace: 2088.68 kN}}
      - {given: {system: ordinary, layout: K, P_system: 1500 kN}, expect: {T_brace: 2088.68 kN}}
      - given: {system: buckling-restrained, T_adjusted: 1500 kN, C_adjusted: 1700 kN}
        expect: {T_brace: 1500 kN, C_brace: 1700 kN, Q_across: -128.558 kN, Q_along: 2451.34 kN}
      - {given: {member.P_uc: 300 kN, member.M_ux: 500 kN*m, V_u: 200 kN}, expect: {all_effects: pass}}
      - {given: {member.P_uc: 300 kN, member.M_ux: 500 kN*m}, expect: {all_effects: out-of-scope}}
      - {given: {member.M_ux: 500 kN*m, V_u: 200 kN}, expect: {all_effects: out-of-scope}}
      - {given: {member.P_uc: 300 kN}, expect: {all_effects: out-of-scope}}
      - {expect: {all_effects: not-applicable}}
