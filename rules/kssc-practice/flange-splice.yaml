# yaml-language-server: $schema=../../grammar/clause.schema.json
id: flange_splice
title: {ko: 플랜지 이음의 설계력, en: Design force of a flange splice}
quantities:
  member: {name: {ko: 이음하는 부재, en: Member that is spliced}, choices: [beam, column]}
  M_u: {name: {ko: 이음부의 휨모멘트, en: Moment at the splice}, unit: N*mm, signed: true}
  P_u: {name: {ko: 이음부의 압축력, en: Compression at the splice}, unit: N, min: 0, default: 0}
  contact_share:
    name: {ko: 밀착된 단면이 직접 전달하는 비율, en: Share carried by ends in contact}
    min: 0
    help: {ko: 이 절차는 절반까지 허용한다., en: The procedure allows up to a half.}
    max: 0.5
    default: 0
  A_f: {name: {ko: 플랜지 하나의 단면적, en: Area of one flange}, unit: mm^2, value: b_f*t_f}
  P_axial: {name: {ko: 축력에 의한 플랜지의 힘, en: Flange force from compression}, unit: N, min: 0, value: P_u*A_f/A_g}
  P_bending: {name: {ko: 휨에 의한 플랜지의 힘, en: Flange force from bending}, unit: N, min: 0, value: abs(M_u)/(d - t_f)}
  P_fu_load: {name: {ko: 계수하중에 의한 플랜지의 힘, en: Flange force from the loads}, unit: N, min: 0, value: P_axial + P_bending}
  P_half_moment:
    name: {ko: 설계휨강도의 절반에 의한 플랜지의 힘, en: Flange force from half the design moment}
    unit: N
    value: phi_b*Z_x*F_y/2/(d - t_f)
  P_fu_min:
    name: {ko: 부재 설계강도의 절반에 의한 플랜지의 힘, en: Flange force from half the design strength}
    unit: N
    cases:
      - {when: member == "beam", value: P_half_moment}
      - {when: member == "column", value: phi_c*F_y*A_f/2 + P_half_moment, at_most: phi_c*F_y*A_f}
  P_fu:
    name: {ko: 플랜지 이음의 소요강도, en: Required strength of the flange splice}
    unit: N
    value: (1 - contact_share)*max(P_fu_load, P_fu_min)
includes: [dimensions, steels, steel_strengths]
requirements:
  symmetric_h:
    name: {ko: 2축대칭 H형 단면에 적용한다, en: The member is a doubly symmetric H}
    kind: scope
    require: is_H and not unequal_flanges
  contact:
    name: {ko: 밀착은 인장이 생기지 않는 기둥 이음에서만 고려한다, en: Contact counts only in a column splice with no flange in tension}
    kind: scope
    when: contact_share > 0
    require: member == "column" and P_bending <= P_axial
check:
  needs: [P_fu]
  results: [P_fu_load, P_fu_min, P_fu]
  job: {member: beam, section: H-588x300x12x20, grade: SM490, M_u: 350 kN*m}
examples:
  - source: computed from the procedure
    given: {section: BH-400x400x13x21, F_y: 345 MPa}
    cases:
      - given: {member: beam, M_u: 350 kN*m}
        expect: {P_fu_load: 923.48 kN, P_fu_min: 1474.7 kN, P_fu: 1474.7 kN, verdict: computed}
      - given: {member: beam, M_u: 0 kN*m}
        expect: {P_fu_load: 0 kN, P_fu_min: 1474.7 kN, P_fu: 1474.7 kN, verdict: computed}
      - given: {member: beam, M_u: -800 kN*m}
        expect: {P_fu_load: 2110.8 kN, P_fu_min: 1474.7 kN, P_fu: 2110.8 kN, verdict: computed}
      - given: {member: column, M_u: 200 kN*m, P_u: 3000 kN}
        expect: {P_fu_load: 1702.3 kN, P_fu_min: 2608.2 kN, P_fu: 2608.2 kN, verdict: computed}
      - given: {member: column, M_u: 200 kN*m, P_u: 6000 kN, contact_share: 0.25}
        expect: {P_fu_load: 2876.9 kN, P_fu_min: 2608.2 kN, P_fu: 2157.7 kN, verdict: computed}
      - {given: {member: column, M_u: 200 kN*m, Z_x: 3e6 mm^3}, expect: {P_fu_min: 2533 kN}}
      - given: {member: column, M_u: 445 kN*m, P_u: 3000 kN, contact_share: 0.5}
        expect: {P_fu_load: 2348.7 kN, P_fu_min: 2608.2 kN, P_fu: 1304.1 kN, verdict: computed}
      - {given: {member: column, M_u: 447 kN*m, P_u: 3000 kN, contact_share: 0.5}, expect: {verdict: out-of-scope}}
      - {given: {member: beam, M_u: 200 kN*m, P_u: 3000 kN, contact_share: 0.5}, expect: {verdict: out-of-scope}}
  - source: computed from the procedure
    cases:
      - given: {shape: BH, d: 600 mm, t_w: 9 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 200 mm, t_f_bot: 12 mm,
                F_y: 235 MPa}
        expect: {symmetric_h: out-of-scope}
