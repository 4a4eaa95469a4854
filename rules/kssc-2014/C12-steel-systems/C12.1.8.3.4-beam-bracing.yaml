# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: wall_beam_bracing
clause: C12.1.8.3.4
title: {ko: 수평경계요소의 횡지지, en: Lateral bracing of a horizontal boundary element}
apply:
  braces: {clause: frame_beam_bracing, with: {P_b: P_b}}
quantities:
  L_b_max: {name: {ko: 횡지지의 최대간격, en: Greatest spacing of lateral braces}, unit: mm, value: 0.086*r_y*E/F_y}
  P_b:
    name: {ko: 횡지지재의 소요강도, en: Required strength of a lateral brace}
    unit: N
    value: 0.02*F_y*max(b_f_top*t_f_top, b_f_bot*t_f_bot)
  beta_b: braces.beta_b
includes:
  - {use: braces, when: L_b > 0}
requirements:
  spacing: {name: {ko: 횡지지의 간격, en: Spacing of the lateral braces}, kind: detailing, require: L_b <= L_b_max}
  at_columns: {name: {ko: 수직경계요소와의 모든 교차부를 횡지지한다, en: Every joint with a column is braced}, kind: manual}
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B}
    cases:
      - {given: {L_b: 2360 mm}, expect: {L_b_max: 2412.15 mm, spacing: pass}}
      - {given: {L_b: 2460 mm}, expect: {spacing: fail}}
      - {given: {L_b: 2 m}, expect: {P_b: 26 kN, beta_b: 12685.3 N/mm}}
      - {given: {L_b: 2 m, b_f_bot: 250 mm}, expect: {P_b: 32.5 kN}}
      - {given: {L_b: 2 m, phi_R_n_brace: 25 kN}, expect: {frame_beam_bracing.strength: fail}}
