# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flange_local_bending
clause: "9.1.10.1"
title: {ko: 플랜지 국부휨강도, en: Flange local bending}
applies: concentrated_force.force == "tension" and b_load >= 0.15*b_f
quantities:
  R_u: concentrated_force.R_u
  end_distance: concentrated_force.end_distance
  t_f: concentrated_force.t_f_loaded
  b_f: concentrated_force.b_f_loaded
  F_yf: F_y
  b_load: {name: {ko: 플랜지 폭 방향의 재하 길이, en: Length of the load across the flange}, unit: mm, default: b_f}
  k_end:
    name: {ko: 단부의 저감계수, en: Reduction near an end}
    cases:
      - {when: end_distance >= 10*t_f, value: 1}
      - {when: end_distance < 10*t_f, value: 0.5, jump: 100%}
  R_n: {eq: 9.1.10.1-1, value: k_end*6.25*t_f**2*F_yf}
  phi_R_n: {name: {ko: 플랜지 국부휨, en: Flange local bending}, value: 0.90*R_n}
requirements:
  strength: {name: {ko: 플랜지 국부휨, en: Flange local bending}, when: R_u > 0, require: R_u <= phi_R_n}
examples:
  - source: computed from the text
    given: {section: H-400x200x8x13, r_fillet: 16 mm, F_y: 235 MPa, concentrated_force.force: tension, R_u: 200 kN}
    cases:
      - {given: {end_distance: 130 mm}, expect: {applies: true, phi_R_n: 223.4 kN, strength: 0.89527}}
      - {given: {end_distance: 128 mm}, expect: {applies: true, phi_R_n: 111.7 kN, strength: 1.7905}}
      - {given: {b_load: 30 mm}, expect: {applies: true}}
      - {given: {b_load: 29 mm}, expect: {applies: false}}
      - {given: {concentrated_force.force: compression}, expect: {applies: false}}
