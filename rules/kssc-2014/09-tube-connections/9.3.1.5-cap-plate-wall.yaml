# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: capped_wall
clause: "9.3.1.5"
title: {ko: 마구리판 아래 벽체 하나의 강도, en: One wall under a cap plate}
quantities:
  t: t_des
  B: B
  force: tube_joint.force
  t_p: tube_plate.t_p
  N: tube_plate.N
  R_n_yield:
    name: {ko: 벽체의 국부항복의 공칭강도, en: 'Wall yielding, nominal'}
    printed: R_n
    unit: N
    eq: 9.3.1.5.1-1
    value: F_y*t*(5*t_p + N)
    at_most: B*F_y*t
    clause: "9.3.1.5.1"
  phi_R_n_yield: {name: {ko: 벽체의 국부항복, en: Wall yielding}, unit: N, value: 1.00*R_n_yield}
  R_n_crippling:
    name: {ko: 벽체의 국부크리플링의 공칭강도, en: 'Wall crippling, nominal'}
    printed: R_n
    unit: N
    eq: 9.3.1.5.2-1
    value: 0.8*t**2*(1 + (6*N/B)*(t/t_p)**1.5)*sqrt(E*F_y*t_p/t)
    clause: "9.3.1.5.2"
  phi_R_n_crippling:
    name: {ko: 벽체의 국부크리플링, en: Wall crippling}
    unit: N
    when: force == "compression"
    value: 0.75*R_n_crippling
  phi_R_n:
    name: {ko: 벽체 하나의 설계강도, en: Design strength of one wall}
    unit: N
    least: [phi_R_n_yield, phi_R_n_crippling]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, force: compression}
    cases:
      - given: {t_p: 16 mm, N: 60 mm}
        expect: {phi_R_n_yield: 287.09 kN, phi_R_n_crippling: 692.37 kN, phi_R_n: 287.09 kN}
      - {given: {section: B-200x200x3.2, t_p: 16 mm, N: 100 mm}, expect: {phi_R_n: 108.34 kN}}
      - given: {t_p: 25 mm, N: 100 mm, force: tension}
        expect: {phi_R_n: 410.13 kN, phi_R_n_crippling: not-applicable}
