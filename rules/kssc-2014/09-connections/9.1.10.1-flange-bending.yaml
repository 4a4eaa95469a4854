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
  R_n:
    cases:
      - {when: end_distance >= 10*t_f, eq: 9.1.10.1-1, value: 6.25*t_f**2*F_yf}
      - {when: end_distance < 10*t_f, eq: 9.1.10.1-1, value: 0.5*6.25*t_f**2*F_yf, jump: 100%}
  phi_R_n: {name: {ko: 플랜지 국부휨, en: Flange local bending}, value: 0.90*R_n}
requirements:
  strength: {name: {ko: 플랜지 국부휨, en: Flange local bending}, when: R_u > 0, require: R_u <= phi_R_n}
