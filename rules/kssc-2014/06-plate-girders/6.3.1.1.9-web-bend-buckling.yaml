# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: web_bend_buckling
clause: 6.3.1.1.9
title: {ko: 웨브 휨좌굴강도, en: Bend-buckling of the web}
quantities:
  D: girder.D
  D_c: girder_stresses.D_c
  d_s: girder_stresses.d_s
  k:
    name: {ko: 휨좌굴계수, en: Bend-buckling coefficient}
    when: D_c > 0
    cases:
      - {when: girder_stresses.both_compressed, value: 7.2, overrides: true}
      - {when: not girder.long_stiffened, eq: 6.3.1.1.9-2, value: 9/(D_c/D)**2, overrides: true}
      - {when: d_s/D_c >= 0.4, eq: 6.3.1.1.9-3, value: 5.17/(d_s/D)**2, at_least: 9/(D_c/D)**2}
      - {when: d_s/D_c < 0.4, eq: 6.3.1.1.9-4, value: 11.64/((D_c - d_s)/D)**2, jump: 0.1%}
  F_crw:
    name: {ko: 웨브의 공칭휨좌굴강도, en: Nominal bend-buckling resistance}
    unit: MPa
    least:
      - {when: D_c > 0, eq: 6.3.1.1.9-1, value: 0.9*E*k/(D/girder.t_w)**2}
      - {value: hybrid_factor.R_h*girder_stresses.F_yc}
      - {value: girder.F_yw/0.7}
