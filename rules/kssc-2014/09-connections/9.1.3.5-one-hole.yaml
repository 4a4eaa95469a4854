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
  phi_r_n: {name: {ko: 구멍 하나의 설계지압강도, en: Design bearing strength at one hole}, unit: N, value: 0.75*R_n}
