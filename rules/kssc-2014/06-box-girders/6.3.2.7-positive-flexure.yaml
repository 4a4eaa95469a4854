# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_positive_flexure
clause: 6.3.2.7.2
title: {ko: 정모멘트부 박스단면의 휨강도, en: Boxes in positive bending}
applies: box_section.sagging
quantities:
  phi_f: girder_factors.phi_f
  compact: box_girder_flexure.compact
  R_b: box_section.R_b
  R_h: box_section.R_h
  M_n: {clause: 6.3.2.7.1, when: compact, value: box_section.M_n}
  f_vc:
    name: {ko: 압축플랜지의 순수비틀림 전단응력, en: St. Venant shear in the compression flange}
    unit: MPa
    min: 0
    eq: 6.3.2.7.2-6
    value: box_torsion.f_v_top
  Delta_c:
    name: {ko: 압축플랜지의 비틀림 감소계수, en: Reduction of the compression flange for torsion}
    eq: 6.3.2.7.2-5
    value: box_torsion.Delta_top
  f_vt:
    name: {ko: 인장플랜지의 순수비틀림 전단응력, en: St. Venant shear in the tension flange}
    unit: MPa
    min: 0
    eq: 6.3.2.7.2-9
    value: box_torsion.f_v_bot
  Delta_t:
    name: {ko: 인장플랜지의 비틀림 감소계수, en: Reduction of the tension flange for torsion}
    eq: 6.3.2.7.2-8
    value: box_torsion.Delta_bot
  F_nc:
    name: {ko: 압축플랜지의 공칭휨강도, en: Nominal strength of the compression flange}
    unit: MPa
    when: not compact
    cases:
      - {when: girder_box.box_type == "tub", eq: 6.3.2.7.2-3, value: R_b*R_h*girder.F_y_top}
      - {when: girder_box.box_type == "closed", eq: 6.3.2.7.2-4, value: R_b*R_h*girder.F_y_top*Delta_c}
  F_nt:
    name: {ko: 인장플랜지의 공칭휨강도, en: Nominal strength of the tension flange}
    unit: MPa
    when: not compact
    eq: 6.3.2.7.2-7
    value: R_h*girder.F_y_bot*Delta_t
requirements:
  moment:
    name: {ko: 조밀단면의 휨강도, en: Flexural strength of the compact section}
    clause: 6.3.2.7.1
    eq: 6.3.2.7.1-1
    when: compact
    require: girder_moments.M_u <= phi_f*M_n
  compression_flange:
    name: {ko: 비조밀단면의 압축플랜지, en: Compression flange of the noncompact section}
    eq: 6.3.2.7.2-1
    when: not compact
    require: box_section.f_c <= phi_f*F_nc
    erratum: {ko: f_bu에서 빼는 것은 종방향 휨이 아니라 종방향 뒴이다., en: 'f_bu leaves out longitudinal warping, not bending.'}
  tension_flange:
    name: {ko: 비조밀단면의 인장플랜지, en: Tension flange of the noncompact section}
    eq: 6.3.2.7.2-2
    when: not compact
    require: box_section.f_t <= phi_f*F_nt
  deck:
    name: {ko: 바닥판의 압축응력, en: Compression in the deck}
    when: not compact and box_section.f_deck > 0
    require: box_section.f_deck <= 0.6*f_ck
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.box_type: tub, girder.b_f_top: 500 mm, girder.t_f_top: 28 mm, girder.D: 2000 mm,
            girder.t_w: 16 mm, girder_box.web_slope: 0.25, girder_box.w_bot: 2000 mm, girder.b_f_bot: 2100 mm,
            girder.t_f_bot: 20 mm, girder.F_y_top: 315 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa,
            girder.b_s: 6000 mm, girder.t_s: 250 mm, girder.haunch: 50 mm, f_ck: 30 MPa, girder.n: 8,
            girder.spans: simple, girder_box.span: 50000 mm, girder_moments.M_D1: 12000 kN*m,
            girder_moments.M_D2: 4000 kN*m, girder_moments.M_LL: 14000 kN*m, box_torsion.T_u: 8000 kN*m,
            compact: false, phi_f: 0.95, R_b: 0.97, R_h: 0.98}
    cases:
      - expect: {applies: true, F_nc: 299.439 MPa, f_vt: 40.972 MPa, F_nt: 340.878 MPa, compression_flange: 0.682949,
                 tension_flange: 0.814255, deck: 0.383122, moment: not-applicable}
      - given: {girder_box.box_type: closed, girder.b_f_top: 3100 mm, girder.t_f_top: 18 mm,
                girder_moments.M_LL: -5000 kN*m}
        expect: {f_vc: 45.6406 MPa, F_nc: 289.856 MPa, deck: not-applicable}
      - given: {compact: true, M_n: 50000 kN*m}
        expect: {moment: 0.631579, F_nc: not-applicable, F_nt: not-applicable, compression_flange: not-applicable,
                 tension_flange: not-applicable, deck: not-applicable}
