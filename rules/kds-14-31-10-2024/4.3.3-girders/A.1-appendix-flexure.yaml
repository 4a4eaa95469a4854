# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_appendix_flexure
renumber: {A6.1: A.1, A6.1.1: A.1.1, A6.1.2: A.1.2, A6.1.3: A.1.3, A6.1.4: A.1.4, A6.4: A.4, A6.1-1: A.1-1,
  A6.1.1-1: A.1.1-1, A6.1-2: A.1-2, A6.1.2-1: A.1.2-1, A6.1.3-1: A.1.3-1, A6.1.4-1: A.1.4-1, A6.4-1: A.4-1}
reword: {A6은: A는, A6의: A의, Appendix A6: Appendix A, appendix A6: Appendix A}
requirements:
  steel: {require: 'max(girder.F_y_top, girder.F_yw, girder.F_y_bot) <= 460*MPa'}
  one_limit:
    name:
      ko: 식 4.3-123b의 λ_rw가 A.2의 값보다 작다면 A.2의 웨브 소성화계수는 비안전측일 수 있다
      en: Where Eq. 4.3-123b gives a lower λ_rw than A.2, the web plastification factors of A.2 may be too high
    kind: advice
    when: girder_web_plastification.noncompact_web
    require: load_shedding.lambda_rw_unstiffened >= girder_web_plastification.lambda_rw
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1200 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, F_y: 355 MPa, girder.composite: false, girder_moments.M_D1: 1000 kN*m,
      girder_moments.M_D2: 300 kN*m, girder_moments.M_LL: 900 kN*m}
    cases:
      - {given: {F_y: 460 MPa}, expect: {steel: pass}}
      - {given: {girder.F_y_top: 465 MPa}, expect: {steel: out-of-scope}}
      - {given: {girder.F_yw: 465 MPa}, expect: {steel: out-of-scope}}
      - {given: {girder.F_y_bot: 465 MPa}, expect: {steel: out-of-scope}}
      - {given: {girder.t_w: 13 mm}, expect: {one_limit: exceeded}}
      - {given: {girder.t_w: 11 mm, girder.t_f_top: 30 mm, girder.b_f_top: 500 mm}, expect: {one_limit: pass}}
      - {given: {girder.t_w: 24 mm}, expect: {one_limit: not-applicable}}
