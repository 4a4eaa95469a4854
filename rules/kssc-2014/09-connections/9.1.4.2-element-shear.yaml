# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: element_shear
clause: "9.1.4.2"
title: {ko: 접합부재의 설계전단강도, en: Connecting elements in shear}
quantities:
  A_gv: {name: {ko: 전단력을 받는 총단면적, en: Gross area in shear}, unit: mm^2}
  A_nv: {name: {ko: 전단력을 받는 순단면적, en: Net area in shear}, unit: mm^2}
  R_n_yield:
    name: {ko: 전단항복의 공칭강도, en: Nominal strength in shear yielding}
    printed: R_n
    unit: N
    eq: 9.1.4.2-1
    value: 0.60*F_y*A_gv
  R_n_rupture:
    name: {ko: 전단파단의 공칭강도, en: Nominal strength in shear rupture}
    printed: R_n
    unit: N
    eq: 9.1.4.2-2
    value: 0.6*F_u*A_nv
  phi_vy: {name: {ko: 전단항복의 저항계수, en: Resistance factor for shear yielding}, value: 1.00}
  phi_vu: {name: {ko: 전단파단의 저항계수, en: Resistance factor for shear rupture}, value: 0.75}
  phi_R_n_yield: {name: {ko: 전단항복, en: Shear yielding}, unit: N, value: phi_vy*R_n_yield}
  phi_R_n_rupture: {name: {ko: 전단파단, en: Shear rupture}, unit: N, value: phi_vu*R_n_rupture}
  phi_R_n: {least: [phi_R_n_yield, phi_R_n_rupture]}
examples:
  - source: computed from the text
    given: {F_y: 235 MPa, F_u: 400 MPa, A_gv: 3000 mm^2}
    cases:
      - {given: {A_nv: 2120 mm^2}, expect: {phi_R_n_yield: 423 kN, phi_R_n_rupture: 381.6 kN, phi_R_n: 381.6 kN}}
      - {given: {A_nv: 2560 mm^2}, expect: {phi_R_n_yield: 423 kN, phi_R_n_rupture: 460.8 kN, phi_R_n: 423 kN}}
