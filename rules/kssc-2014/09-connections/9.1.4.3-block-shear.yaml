# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: block_shear
clause: "9.1.4.3"
title: {ko: 블록전단강도, en: Block shear}
quantities:
  A_gv: {name: {ko: 블록의 전단저항 총단면적, en: Gross area of the block in shear}, unit: mm^2}
  A_nv: {name: {ko: 블록의 전단저항 순단면적, en: Net area of the block in shear}, unit: mm^2}
  A_nt: {name: {ko: 블록의 인장저항 순단면적, en: Net area of the block in tension}, unit: mm^2}
  U_bs:
    name: {ko: 블록의 인장응력 분포계수, en: Factor for the tensile stress on the block}
    help: {ko: 인장응력이 균일하면 1.0이고 아니면 0.5이다., en: 'It is 1.0 where the tensile stress is uniform, else 0.5.'}
    min: 0.5
    max: 1
  R_n:
    eq: 9.1.4.3-1
    value: 0.6*F_u*A_nv + U_bs*F_u*A_nt
    at_most: 0.6*F_y*A_gv + U_bs*F_u*A_nt
  phi_bs: {name: {ko: 블록전단의 저항계수, en: Resistance factor for block shear}, value: 0.75}
  phi_R_n: phi_bs*R_n
examples:
  - source: computed from the text
    given: {F_y: 235 MPa, F_u: 400 MPa, A_gv: 2000 mm^2, A_nt: 400 mm^2}
    cases:
      - {given: {A_nv: 1450 mm^2, U_bs: 1}, expect: {R_n: 442 kN, phi_R_n: 331.5 kN}}
      - {given: {A_nv: 1100 mm^2, U_bs: 0.5}, expect: {R_n: 344 kN, phi_R_n: 258 kN}}
      - {given: {A_nv: 1450 mm^2}, expect: {R_n: incomplete}}
