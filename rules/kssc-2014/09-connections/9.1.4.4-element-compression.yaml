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
