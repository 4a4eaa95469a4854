# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: web_crippling
clause: "9.1.10.3"
title: {ko: 웨브 크리플링강도, en: Web crippling}
applies: concentrated_force.force == "compression"
quantities:
  R_u: concentrated_force.R_u
  N: concentrated_force.N
  end_distance: concentrated_force.end_distance
  t_f: concentrated_force.t_f_loaded
  F_yw: F_y
  R_n:
    cases:
      - when: end_distance >= d/2
        eq: 9.1.10.3-1
        value: 0.80*t_w**2*(1 + 3*(N/d)*(t_w/t_f)**1.5)*sqrt(E*F_yw*t_f/t_w)
      - when: end_distance < d/2 and N/d <= 0.2
        eq: 9.1.10.3-2
        value: 0.40*t_w**2*(1 + 3*(N/d)*(t_w/t_f)**1.5)*sqrt(E*F_yw*t_f/t_w)
        jump: 100%
      - when: end_distance < d/2 and N/d > 0.2
        eq: 9.1.10.3-3
        value: 0.40*t_w**2*(1 + (4*N/d - 0.2)*(t_w/t_f)**1.5)*sqrt(E*F_yw*t_f/t_w)
        jump: 100%
  phi_R_n: {name: {ko: 웨브 크리플링, en: Web crippling}, value: 0.75*R_n}
requirements:
  strength: {name: {ko: 웨브 크리플링, en: Web crippling}, when: R_u > 0, require: R_u <= phi_R_n}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: H-400x200x8x13, r_fillet: 16 mm, F_y: 235 MPa, concentrated_force.force: compression, R_u: 300 kN}
    cases:
      - {given: {N: 100 mm, end_distance: 200 mm}, expect: {phi_R_n: 462.77 kN, strength: 0.64827}}
      - {given: {N: 78 mm, end_distance: 196 mm}, expect: {phi_R_n: 217.85 kN, strength: 1.3771}}
      - {given: {N: 83 mm, end_distance: 196 mm}, expect: {phi_R_n: 221.54 kN, strength: 1.3541}}
      - {given: {concentrated_force.force: tension}, expect: {applies: false}}
