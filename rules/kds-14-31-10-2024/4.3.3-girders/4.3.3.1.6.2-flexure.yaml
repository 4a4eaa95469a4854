# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_flexure
renumber: {6.3.1.6.2: 4.3.3.1.6.2, 6.3.1.6.2-1: 4.3-143, 6.3.1.6.2-2: 4.3-144, 6.3.1.6.2-3: 4.3-145}
reword: {455 MPa: 460 MPa, A6의: A의, A6을: A를, A6으로: A로, Appendix A6: Appendix A}
quantities:
  ordinary_flanges: max(girder.F_y_top, girder.F_y_bot) <= 460*MPa
  noncompact_web:
    eq: 4.3-144
    value: girder_stresses.D_c == 0 or 2*girder_stresses.D_c/t_w <= load_shedding.lambda_rw_unstiffened
    erratum:
      ko: λ_rw를 식 4.3-123b로 구한다는 설명은 식 4.3-143 아래에 있으나 이 식의 것이다. 수평보강재가 있어도 그 식을 쓴다.
      en: >-
        The key that takes λ_rw from Eq. 4.3-123b stands under Eq. 4.3-143, but belongs here. It holds for a web with a
        longitudinal stiffener too.
examples:
  - source: computed from the text; the limit of Eq. 4.3-144 is D_c = 783.2 mm
    tolerance: 0.0001
    given: {girder.b_f_top: 300 mm, girder.t_f_top: 20 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, F_y: 355 MPa, girder.composite: false, girder_moments.M_D1: 1000 kN*m,
      girder_moments.M_D2: 300 kN*m, girder_moments.M_LL: 900 kN*m}
    cases:
      - {given: {F_y: 460 MPa}, expect: {ordinary_flanges: true}}
      - {given: {girder.F_y_top: 465 MPa}, expect: {ordinary_flanges: false}}
      - {given: {girder.F_y_bot: 465 MPa}, expect: {ordinary_flanges: false}}
      - {given: {D_c: 780 mm}, expect: {noncompact_web: true}}
      - {given: {D_c: 790 mm}, expect: {noncompact_web: false}}
