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
