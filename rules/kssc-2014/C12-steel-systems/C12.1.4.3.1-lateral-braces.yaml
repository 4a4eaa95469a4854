# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: frame_beam_bracing
clause: C12.1.4.3.1(3)
title: {ko: 가새골조 보의 횡지지재, en: Lateral braces of a beam in a braced frame}
apply:
  nodal: {clause: beam_bracing, with: {brace_type: nodal, M_u: M_r, C_d: 1.0, L_b: L_b, L_nodal: L_b}}
quantities:
  M_r: {name: {ko: 보의 예상휨강도, en: Expected flexural strength of the beam}, unit: N*mm, value: R_y*Z_x*F_y}
  L_b: {name: {ko: 횡지지재의 간격, en: Distance between lateral braces}, unit: mm, value: L_b}
  P_b: {name: {ko: 횡지지재의 소요강도, en: Required strength of a lateral brace}, unit: N, value: nodal.P_bu}
  beta_b:
    name: {ko: 횡지지재의 소요강성, en: Required stiffness of a lateral brace}
    unit: N/mm
    value: nodal.beta_bu
    erratum:
      ko: C12.1.6.4, C12.1.7.3과 C12.1.8.3.4의 C_b는 인용한 식에 있는 C_d이다.
      en: The C_b of C12.1.6.4, C12.1.7.3 and C12.1.8.3.4 is the C_d of the equation that they cite.
requirements:
  both_flanges: {name: {ko: 상하플랜지를 모두 횡지지한다, en: Both flanges are braced}, kind: manual}
  strength:
    name: {ko: 횡지지재의 강도, en: Strength of a lateral brace}
    kind: detailing
    require: bracing.phi_R_n_brace >= P_b
  stiffness:
    name: {ko: 횡지지재의 강성, en: Stiffness of a lateral brace}
    kind: detailing
    require: bracing.beta_brace >= beta_b
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B, L_b: 2 m}
    cases:
      - {expect: {M_r: 913.341 kN*m, P_b: 38.0559 kN, beta_b: 12685.3 N/mm}}
      - {given: {phi_R_n_brace: 38.8 kN}, expect: {strength: pass}}
      - {given: {phi_R_n_brace: 37.3 kN}, expect: {strength: fail}}
      - {given: {beta_brace: 12900 N/mm}, expect: {stiffness: pass}}
      - {given: {beta_brace: 12400 N/mm}, expect: {stiffness: fail}}
