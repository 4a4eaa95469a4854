# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: plate_girder
renumber: {6.3.1: 4.3.3.1, 6.3.1.1.2: 4.3.3.1.1.2, 6.3.1.1.8: 4.3.3.1.1.8, 6.3.1.4: 4.3.3.1.4, 6.3.1.6.3: 4.3.3.1.6.3,
  6.3.1.6.4: 4.3.3.1.6.4, 6.3.1.11: 4.3.3.1.11}
job: {grade: SM355}
examples:
  - source: computed from the text; positive bending, in which flanges of 460 MPa are compact
    tolerance: 0.0001
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, b_s: 2600 mm,
      t_s: 240 mm, haunch: 50 mm, n: 8, f_ck: 30 MPa, spans: simple, alignment: straight, M_D1: 2500 kN*m,
      M_D2: 900 kN*m}
    cases:
      - {given: {grade: SM355, M_LL: 4500 kN*m}, expect: {verdict: pass, ratio: 0.461241, M_n: 17127.7 kN*m}}
      - {given: {grade: SM355, M_LL: 14000 kN*m}, expect: {verdict: fail, ratio: 1.0159, M_n: 17127.7 kN*m}}
      - {given: {grade: HSB460, M_LL: 14000 kN*m}, expect: {verdict: pass, ratio: 0.806215, M_n: 21582.3 kN*m}}
      - given: {grade: SM355, M_LL: 4500 kN*m, V_u: 1660 kN}
        expect: {verdict: fail, ratio: 1.01234, phi_V_n: 1639.76 kN}
  - source: computed from the text; noncomposite, with R_b = 0.9592 by Eqs. 4.3-122 and 4.3-123b
    tolerance: 0.0001
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 2000 mm, t_w: 14 mm, b_f_bot: 400 mm, t_f_bot: 22 mm, grade: SM355,
      composite: false, alignment: straight, L_b: 5 m, M_D1: 2500 kN*m, M_D2: 900 kN*m}
    cases:
      - {given: {M_LL: 4100 kN*m}, expect: {verdict: pass, ratio: 0.971596, F_nc: 288.73 MPa}}
      - {given: {M_LL: 4300 kN*m}, expect: {verdict: pass, ratio: 0.997505, F_nc: 288.73 MPa}}
