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
