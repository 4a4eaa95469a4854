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
      - {when: not girder.long_stiffened, eq: 6.3.1.1.9-2, value: 9/(D_c/D)**2, overrides: true, jump: 20.1%}
      - {when: d_s/D_c >= 0.4, eq: 6.3.1.1.9-3, value: 5.17/(d_s/D)**2, at_least: 9/(D_c/D)**2, jump: 100%}
      - {when: d_s/D_c < 0.4, eq: 6.3.1.1.9-4, value: 11.64/((D_c - d_s)/D)**2, jump: 0.1%}
  F_crw:
    name: {ko: 웨브의 공칭휨좌굴강도, en: Nominal bend-buckling resistance}
    unit: MPa
    least:
      - {when: D_c > 0, eq: 6.3.1.1.9-1, value: 0.9*E*k/(D/girder.t_w)**2}
      - {value: hybrid_factor.R_h*girder_stresses.F_yc}
      - {value: girder.F_yw/0.7}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 2400 mm, girder.t_w: 9 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm,
      girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m}
    cases:
      - {expect: {k: 32.8027, F_crw: 85.1076 MPa}}
      - {given: {girder.stiffener_level: 1880 mm}, expect: {k: 110.13, F_crw: 285.736 MPa}}
      - {given: {girder.stiffener_level: 1920 mm}, expect: {k: 111.019, F_crw: 288.041 MPa}}
      - {given: {girder.stiffener_level: 1200 mm}, expect: {k: 32.8027}}
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: -3800 kN*m}
        expect: {k: 7.2, F_crw: 18.6806 MPa}
      - {given: {girder.t_w: 24 mm, hybrid_factor.R_h: 0.95}, expect: {F_crw: 337.25 MPa}}
      - {given: {girder.t_w: 24 mm, girder.F_yw: 235 MPa, hybrid_factor.R_h: 0.98}, expect: {F_crw: 335.714 MPa}}
      - given: {girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 0 kN*m, girder_moments.M_LL: 3000 kN*m,
          girder.D: 600 mm}
        expect: {k: not-applicable, F_crw: 355 MPa}
