# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_web_plastification
renumber: {A6.2: A.2, A6.2.1: A.2.1, A6.2.2: A.2.2, A6.2.1-1: A.2.1-1, A6.2.1-2: A.2.1-2, A6.2.1-3: A.2.1-3,
  A6.2.1-4: A.2.1-4, A6.2.1-5: A.2.1-5, A6.2.2-1: A.2.2-1, A6.2.2-2: A.2.2-2, A6.2.2-3: A.2.2-3, A6.2.2-4: A.2.2-4,
  A6.2.2-5: A.2.2-5, A6.2.2-6: A.2.2-6}
mended: [lambda_pw_Dc]
reword: {6.3.1.8: 4.3.3.1.8, 소성계수: 소성화계수}
quantities:
  lambda_rw:
    eq: A.2.2-3
    value: 5.7*sqrt(E/F_yc)
    reading:
      ko: 부록 A의 적용 여부는 식 4.3-123b의 λ_rw로도 판정하나, 부록 안에서는 원문대로 5.7√(E/F_yc)를 쓴다.
      en: >-
        The λ_rw of Eq. 4.3-123b also decides whether Appendix A may be used; within it, 5.7√(E/F_yc) stands as printed.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, F_y: 355 MPa, girder.composite: false, girder_moments.M_D1: 1000 kN*m,
      girder_moments.M_D2: 300 kN*m, girder_moments.M_LL: 900 kN*m}
    cases:
      - {expect: {lambda_rw: 138.634}}
