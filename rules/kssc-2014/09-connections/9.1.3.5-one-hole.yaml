# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: hole_bearing_one
clause: 9.1.3.5(1)
title: {ko: 구멍 하나의 지압강도, en: Bearing at one hole}
quantities:
  hole_deformation:
    name: {ko: 사용하중에서 구멍의 변형, en: Deformation of the holes in service}
    choices: [limited, accepted]
    default: limited
  L_c: {name: {ko: 하중방향 순간격, en: Clear distance along the force}, unit: mm, typical: [10, 100]}
  d: d_b
  R_n:
    cases:
      - when: hole != "long-slot-across" and hole_deformation == "limited"
        eq: 9.1.3.5-1
        value: 1.2*L_c*t*F_u
        at_most: 2.4*d*t*F_u
      - when: hole != "long-slot-across" and hole_deformation == "accepted"
        eq: 9.1.3.5-2
        value: 1.5*L_c*t*F_u
        at_most: 3.0*d*t*F_u
      - when: hole == "long-slot-across"
        eq: 9.1.3.5-3
        value: 1.0*L_c*t*F_u
        at_most: 2.0*d*t*F_u
  phi_bb: {name: {ko: 구멍 지압의 저항계수, en: Resistance factor for bearing at a hole}, value: 0.75}
  phi_r_n: {name: {ko: 구멍 하나의 설계지압강도, en: Design bearing strength at one hole}, unit: N, value: phi_bb*R_n}
examples:
  - source: computed from the text
    given: {bolt: M20, t: 12 mm, F_u: 400 MPa}
    cases:
      - {given: {L_c: 30 mm}, expect: {phi_r_n: 129.6 kN}}
      - {given: {L_c: 50 mm}, expect: {phi_r_n: 172.8 kN}}
      - {given: {L_c: 30 mm, hole_deformation: accepted}, expect: {phi_r_n: 162 kN}}
      - {given: {L_c: 50 mm, hole_deformation: accepted}, expect: {phi_r_n: 216 kN}}
      - {given: {L_c: 30 mm, hole: long-slot-across, hole_deformation: accepted}, expect: {phi_r_n: 108 kN}}
      - {given: {L_c: 50 mm, hole: long-slot-across, hole_deformation: accepted}, expect: {phi_r_n: 144 kN}}
