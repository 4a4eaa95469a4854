# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: link_bracing
clause: C12.1.6.4
title: {ko: 링크 횡가새, en: Lateral bracing of a link}
apply:
  at_ends:
    clause: frame_beam_bracing
    name: {ko: 링크 단부, en: ends of the link}
    with: {L_b: link_strength.e, P_b: P_b}
quantities:
  P_b:
    name: {ko: 횡지지재의 소요강도, en: Required strength of a lateral brace}
    unit: N
    value: 0.06*frame_beam_bracing.M_r/h_o
  beta_b: at_ends.beta_b
includes: [at_ends]
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B}
    cases:
      - {given: {e: 1 m, L_b: 3 m}, expect: {P_b: 114.168 kN, beta_b: 25370.6 N/mm}}
