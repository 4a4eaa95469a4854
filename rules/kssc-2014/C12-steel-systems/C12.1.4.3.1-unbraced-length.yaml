# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: v_beam_length
clause: C12.1.4.3.1(2)
title: {ko: V형 가새골조 보의 비지지길이, en: Unbraced length of the beam of a V frame}
quantities:
  moment_ratio:
    name: {ko: 횡지지점 모멘트의 비 M_1/M_2, en: Ratio M_1/M_2 of the moments at the braced points}
    help: {ko: 복곡률은 양이고 단곡률은 음이다., en: It is positive in double curvature and negative in single.}
    min: -1
    max: 1
    default: -1
  can_buckle:
    name: {ko: 비지지길이의 제한이 있는지 여부, en: The unbraced length is limited}
    type: flag
    value: not (shape in ["P", "RB"] or (shape == "B" and H == B) or (is_H and member.M_ux == 0 and member.M_uy != 0))
  L_pd:
    name: {ko: 비지지길이의 한계, en: Greatest unbraced length}
    unit: mm
    when: can_buckle
    uncovered: true
    cases:
      - when: is_H
        eq: C12.1.4.3.1-1
        value: (0.12 + 0.076*moment_ratio)*(E/F_y)*r_y
        guards:
          - require: not unequal_flanges or (member.bent.b_fc*member.bent.t_fc >= member.bent.b_ft*member.bent.t_ft
              and not member.bent.reverses)
            else: out-of-scope
            why: {ko: 작은 쪽 플랜지가 압축을 받는다., en: The smaller flange is in compression.}
      - when: shape in ["B", "PL"]
        eq: C12.1.4.3.1-2
        value: (0.17 + 0.10*moment_ratio)*(E/F_y)*r_y
        at_least: 0.10*(E/F_y)*r_y
requirements:
  length:
    name: {ko: 보의 비지지길이, en: Unbraced length of the beam}
    kind: detailing
    when: can_buckle
    require: L_b <= L_pd
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B}
    cases:
      - {given: {moment_ratio: 0.5}, expect: {L_pd: 4431.62 mm}}
      - {given: {L_b: 1210 mm}, expect: {L_pd: 1234.12 mm, length: pass}}
      - {given: {L_b: 1260 mm}, expect: {length: fail}}
      - {given: {section: B-400x200x12, r_y: 80 mm, moment_ratio: 0.5}, expect: {L_pd: 11101.5 mm}}
      - {given: {section: B-400x200x12, r_y: 80 mm, moment_ratio: -0.9}, expect: {L_pd: 5046.15 mm}}
      - {given: {member.M_uy: 50 kN*m}, expect: {length: not-applicable}}
      - {given: {b_f_bot: 150 mm, member.M_ux: 300 kN*m, r_y: 40 mm}, expect: {L_pd: 1110.15 mm}}
      - {given: {b_f_bot: 195 mm, member.M_ux: -300 kN*m}, expect: {L_pd: out-of-scope}}
      - {given: {section: B-300x300x12}, expect: {length: not-applicable}}
      - {given: {section: P-267.4x9}, expect: {length: not-applicable}}
