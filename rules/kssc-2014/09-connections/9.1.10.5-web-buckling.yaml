# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: web_compression_buckling
clause: "9.1.10.5"
title: {ko: 웨브 압축좌굴강도, en: Web compression buckling}
applies: concentrated_force.force == "compression" and concentrated_force.loaded == "both-flanges"
quantities:
  R_u: concentrated_force.R_u
  end_distance: concentrated_force.end_distance
  F_yw: F_y
  k_end:
    name: {ko: 단부의 저감계수, en: Reduction near an end}
    cases:
      - {when: end_distance >= d/2, value: 1}
      - {when: end_distance < d/2, value: 0.5, jump: 100%}
  R_n: {eq: 9.1.10.5-1, value: k_end*24*t_w**3*sqrt(E*F_yw)/h}
  phi_R_n: {name: {ko: 웨브 압축좌굴, en: Web compression buckling}, value: 0.90*R_n}
requirements:
  strength: {name: {ko: 웨브 압축좌굴, en: Web compression buckling}, when: R_u > 0, require: R_u <= phi_R_n}
examples:
  - source: computed from the text
    given: {section: H-400x200x8x13, r_fillet: 16 mm, F_y: 235 MPa, concentrated_force.force: compression,
            concentrated_force.loaded: both-flanges, R_u: 200 kN}
    cases:
      - {given: {end_distance: 200 mm}, expect: {applies: true, phi_R_n: 224.44 kN, strength: 0.89109}}
      - {given: {end_distance: 196 mm}, expect: {applies: true, phi_R_n: 112.22 kN, strength: 1.7822}}
      - {given: {concentrated_force.loaded: one-flange}, expect: {applies: false}}
      - {given: {concentrated_force.force: tension}, expect: {applies: false}}
