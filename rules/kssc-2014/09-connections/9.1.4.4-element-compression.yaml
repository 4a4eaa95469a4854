# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: element_compression
clause: "9.1.4.4"
title: {ko: 접합부재의 설계압축강도, en: Connecting elements in compression}
apply:
  column: {clause: flexural_buckling, with: {KL_r: KL_r}}
quantities:
  A_g: {name: {ko: 접합부재의 총단면적, en: Gross area of the element}, unit: mm^2}
  r: {name: {ko: 좌굴축의 단면2차반경, en: Radius of gyration about the axis of buckling}, unit: mm}
  KL_r: K*L/r
  P_n:
    cases:
      - {when: KL_r <= 25, eq: 9.1.4.4-1, value: F_y*A_g}
      - {when: KL_r > 25, value: column.F_cr*A_g, jump: 10%}
  phi_P_n:
    cases:
      - {when: KL_r <= 25, value: 0.90*P_n}
      - {when: KL_r > 25, value: phi_c*P_n, jump: 10%}
examples:
  - source: computed from the text
    given: {F_y: 325 MPa, A_g: 2000 mm^2, r: 4 mm, K: 0.5}
    cases:
      - {given: {L: 200 mm}, expect: {KL_r: 25, P_n: 650 kN, phi_P_n: 585 kN}}
      - {given: {L: 204 mm}, expect: {KL_r: 25.5, P_n: 622.2 kN, phi_P_n: 559.98 kN}}
      - {given: {L: 1200 mm}, expect: {KL_r: 150, P_n: 157.73 kN, phi_P_n: 141.95 kN}}
