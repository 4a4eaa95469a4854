# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: plate_girder
clause: "6.3.1"
title: {ko: 교량용 플레이트거더 검토, en: Plate girder of a bridge}
apply:
  bridge_steel:
    clause: steels
    name: {ko: 교량용 강재, en: bridge steel}
    with: {structure: '"bridge"', shape: girder_shape, t_max: 'max(t_f_top, t_w, t_f_bot)'}
quantities:
  girder_shape:
    name: {ko: 거더의 형상, en: Shape of the girder}
    choices: [H, BH]
    cases:
      - {when: girder_appendix_buckling.rolled_girder, value: '"H"'}
      - {value: '"BH"'}
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  D: girder.D
  t_w: girder.t_w
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
  b_s: girder.b_s
  C_b: girder_stress_gradient.C_b
  bent: girder_moments.bent
  sagging:
    name: {ko: 정모멘트부 합성단면의 검토, en: A composite section is checked in positive bending}
    type: flag
    value: bent and girder_stresses.positive_composite
  hogging:
    name: {ko: 부모멘트부 또는 비합성단면의 검토, en: A section is checked in negative bending or as noncomposite}
    type: flag
    value: girder_moments.loaded and not girder_stresses.positive_composite
  buckles:
    name: {ko: 압축플랜지의 좌굴을 검토한다, en: The compression flange is checked for buckling}
    type: flag
    value: hogging and not girder_negative_flexure.compression_braced
  other_demands: # with one of these, permanent moments alone would pass unchecked
    name: {ko: 강도한계상태의 모멘트 외의 하중효과 입력 여부, en: A load effect other than the strength moments is given}
    type: flag
    value: >-
      given(V_u) or girder_construction.bent or given(girder_construction.V_construction)
      or given(girder_service.M_LL_service) or girder_flange_fatigue.loaded or girder_web_fatigue.loaded
      or given(girder_studs.V_f) or given(girder_web_loads.R_u) or given(girder_longitudinal_stiffener.f_s)
      or given(girder_contraflexure_studs.f_sr)
includes:
  - girder
  - bridge_steel
  - girder_properties
  - girder_moments
  - girder_hybrid_limits
  - girder_proportions
  - {use: girder_deck_bars, when: girder.composite or given(girder_deck_bars.f_deck_tension)}
  - {use: girder_yield_moment, when: bent}
  - girder_construction
  - girder_service
  - girder_fatigue
  - girder_flexure
  - {use: girder_stress_gradient, when: buckles}
  - {use: girder_moment_gradient, when: buckles}
  - girder_shear
  - girder_studs
  - girder_stiffeners
  - girder_cover_plates
  - girder_web_loads
requirements:
  holes:
    name:
      ko: 플랜지의 순단면적은 A_n이 아니라 A_n_top 또는 A_n_bot으로 입력한다
      en: The net area of a flange is given as A_n_top or A_n_bot, not as A_n
    kind: input
    clause: 6.3.1.1.8
    require: not given(A_n)
  stiffener_thickness:
    name:
      ko: t_p는 피로 상세의 판 두께이다. 보강재의 두께는 t_stiffener 또는 t_bearing으로 입력한다
      en: t_p belongs to a fatigue detail; the thickness of a stiffener is given as t_stiffener or t_bearing
    kind: input
    clause: 6.3.1.11
    when: given(fatigue_resistance.t_p)
    require: girder_flange_fatigue.loaded
  unconnected_deck:
    name:
      ko: '부모멘트부가 비합성이면 바닥판과 철근은 저항하지 않는다. 이 단면은 composite: false로 검토한다'
      en: 'Without composite action over the pier neither deck nor bars resist: give composite: false for this section'
    kind: input
    clause: 6.3.1.1.2
    when: >-
      not girder_stud_strength.composite_over_pier
      and ((bent and not girder_stresses.top_compressed)
      or (given(girder_service.M_LL_service) and girder_service.M_D2_service + girder_service.M_LL_service < 0))
    require: not girder.composite
  service_unchecked:
    name:
      ko: '사용한계상태는 검토하지 않았다: M_D1_service, M_D2_service, M_LL_service를 입력한다'
      en: 'The service limit state is not checked: give M_D1_service, M_D2_service and M_LL_service'
    kind: manual
    clause: 6.3.1.4
    when: not given(girder_service.M_LL_service)
  shear_unchecked:
    name: {ko: '전단강도는 검토하지 않았다: V_u를 입력한다', en: 'Shear strength is not checked: give V_u'}
    kind: manual
    clause: 6.3.1.6.3
    when: not given(V_u)
  connectors_unchecked:
    name:
      ko: '합성작용의 전제인 전단연결재는 검토하지 않았다: connector_pitch 등을 입력한다'
      en: 'The connectors that composite action rests on are not checked: give connector_pitch and the rest'
    kind: manual
    clause: 6.3.1.6.4
    when: girder.composite and not given(girder_studs.connector_pitch)
check:
  needs:
    - {use: girder_moments.M_LL, when: bent and other_demands}
  results:
    - {use: girder_stresses.f_top, when: bent}
    - {use: girder_stresses.f_bot, when: bent}
    - {use: girder_web_depth.D_c, when: bent}
    - {use: hybrid_factor.R_h, when: bent}
    - {use: girder_yield_moment.M_y, when: bent}
    - {use: girder_plastic_moment.D_p, when: sagging}
    - {use: girder_plastic_moment.M_p, when: sagging}
    - {use: girder_positive_flexure.M_n, when: sagging and girder_flexure.compact}
    - {use: girder_flange_buckling.F_nc, when: buckles and not girder_flexure.by_appendix}
    - {use: girder_appendix_buckling.M_nc, when: buckles and girder_flexure.by_appendix}
    - {use: girder_shear.phi_V_n, when: given(V_u)}
  job:
    b_f_top: 400 mm
    t_f_top: 22 mm
    D: 1600 mm
    t_w: 14 mm
    b_f_bot: 500 mm
    t_f_bot: 30 mm
    grade: SM520
    b_s: 2600 mm
    t_s: 240 mm
    haunch: 50 mm
    f_ck: 30 MPa
    n: 8
    spans: simple
    alignment: straight
    M_D1: 2500 kN*m
    M_D2: 900 kN*m
    M_LL: 4500 kN*m
    V_u: 900 kN
    M_D1_service: 2000 kN*m
    M_D2_service: 650 kN*m
    M_LL_service: 3250 kN*m
    M_construction: 2700 kN*m
    V_construction: 300 kN
    L_b: 5 m
examples:
  - source: FHWA NHI-04-041, design steps 3.8 and 3.10
    tolerance: 0.005
    given: {b_f_top: 14 in, t_f_top: 0.625 in, D: 54 in, t_w: 0.5 in, b_f_bot: 14 in, t_f_bot: 0.875 in, b_s: 103 in,
      t_s: 8 in, haunch: 2.875 in, f_ck: 4 ksi, n: 8, E: 29000 ksi, F_y: 50 ksi, spans: continuous, alignment: straight,
      M_D1: 1510 kip*ft, M_D2: 590 kip*ft}
    cases:
      - {expect: {D_p: 6.85 in, M_p: 7419 kip*ft, M_y: 4592 kip*ft, M_n: 5970 kip*ft}}
  - source: computed from the text; positive bending
    tolerance: 0.0001
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, b_s: 2600 mm,
      t_s: 240 mm, haunch: 50 mm, n: 8, grade: SM520, f_ck: 30 MPa, spans: simple, alignment: straight}
    cases:
      - given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m}
        expect: {verdict: pass, ratio: 0.455067, f_top: 148.063 MPa, f_bot: 229.355 MPa, D_c: 626.089 mm, R_h: 1,
          M_y: 12846.5 kN*m, D_p: 291.722 mm, M_p: 17992.6 kN*m, M_n: 17360.1 kN*m, service_unchecked: manual,
          shear_unchecked: manual, connectors_unchecked: manual}
      - {given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 14200 kN*m}, expect: {verdict: fail, ratio: 1.01382}}
      - given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m, V_u: 1650 kN}
        expect: {verdict: fail, phi_V_n: 1600.72 kN, shear_unchecked: not-applicable}
      - given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m, A_n_bot: 7500 mm^2}
        expect: {verdict: fail, ratio: 1.05016}
      - {given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m, A_n: 7500 mm^2}, expect: {holes: refuse}}
      - {given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m, t_w: 10 mm}, expect: {verdict: fail}}
      - {given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m, grade: SS490}, expect: {verdict: fail}}
      - {given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m, rolled_girder: true}, expect: {girder_shape: H}}
      - {given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, V_u: 900 kN}, expect: {verdict: incomplete}}
      - given: {V_u: 900 kN}
        expect: {verdict: pass, ratio: 0.562247, girder_shape: BH, sagging: false, hogging: false, buckles: false,
          other_demands: true}
      - {given: {M_construction: 2700 kN*m}, expect: {other_demands: true}}
      - {given: {V_construction: 300 kN}, expect: {other_demands: true}}
      - {given: {M_LL_service: 3000 kN*m}, expect: {other_demands: true}}
      - {given: {M_fatigue_positive: 900 kN*m}, expect: {other_demands: true}}
      - {given: {V_fatigue: 200 kN}, expect: {other_demands: true}}
      - {given: {V_f: 200 kN}, expect: {other_demands: true}}
      - {given: {R_u: 500 kN}, expect: {other_demands: true}}
      - {given: {girder_longitudinal_stiffener.f_s: 100 MPa}, expect: {other_demands: true}}
      - {given: {f_sr: 50 MPa}, expect: {other_demands: true}}
      - {expect: {other_demands: false}}
      - given: {composite_over_pier: false, M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 4500 kN*m}
        expect: {unconnected_deck: not-applicable}
      - given: {composite_over_pier: false, M_D2_service: -500 kN*m, M_LL_service: 400 kN*m}
        expect: {unconnected_deck: refuse}
      - given: {composite_over_pier: false, M_D2_service: -500 kN*m, M_LL_service: 600 kN*m}
        expect: {unconnected_deck: not-applicable}
  - source: computed from the text; noncompact in positive bending
    tolerance: 0.0001
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, b_s: 2600 mm,
      t_s: 240 mm, haunch: 50 mm, n: 8, grade: SM520, f_ck: 30 MPa, spans: simple, alignment: curved, M_D1: 2500 kN*m,
      M_D2: 900 kN*m, M_LL: 4500 kN*m, f_l_bot: 60 MPa}
    cases:
      - {expect: {verdict: pass, ratio: 0.702409}}
  - source: computed from the text; negative bending
    tolerance: 0.0001
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, b_s: 2600 mm,
      t_s: 240 mm, haunch: 50 mm, n: 8, grade: SM520, f_ck: 30 MPa, spans: continuous, alignment: straight,
      A_rt: 5000 mm^2, c_rt: 60 mm, A_rb: 2500 mm^2, c_rb: 180 mm, F_yr: 400 MPa, M_D1: -2000 kN*m, M_D2: -700 kN*m,
      M_LL: -2500 kN*m, L_b: 8000 mm}
    cases:
      - {expect: {verdict: pass, F_nc: 293.438 MPa, ratio: 0.585626}}
      - {given: {composite_over_pier: false}, expect: {unconnected_deck: refuse}}
      - {given: {composite_over_pier: false, composite: false}, expect: {unconnected_deck: pass}}
      - {given: {t_p: 12 mm}, expect: {stiffener_thickness: refuse}}
      - {given: {t_p: 12 mm, M_fatigue_positive: 900 kN*m}, expect: {stiffener_thickness: pass}}
      - {given: {f_2: 170 MPa, f_0: 85 MPa, f_mid: 120 MPa}, expect: {verdict: pass, F_nc: 355 MPa}}
      - {given: {f_2: 250 MPa, f_0: 85 MPa, f_mid: 120 MPa}, expect: {girder_stress_gradient.largest_checked: refuse}}
      - given: {use_appendix: true, skew: 0 deg, M_brace_2: 5200 kN*m, M_brace_0: -2600 kN*m, M_mid: -3800 kN*m}
        expect: {girder_moment_gradient.hogging_sign: refuse}
      - {given: {C_b: 1.1}, expect: {F_nc: 322.782 MPa}}
      - {given: {M_LL: -7000 kN*m}, expect: {verdict: fail, ratio: 1.06368}}
      - {given: {use_appendix: true, skew: 0 deg}, expect: {verdict: pass, M_nc: 9448.87 kN*m}}
      - {given: {use_appendix: true, skew: 0 deg, C_b: 1.1}, expect: {M_nc: 10393.8 kN*m}}
  - source: computed from the text; noncomposite, with a braced top flange
    tolerance: 0.0001
    given: {b_f_top: 400 mm, t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 30 mm, grade: SM520,
      alignment: straight, composite: false, top_braced: true}
    cases:
      - given: {M_D1: 2500 kN*m, M_D2: 900 kN*m, M_LL: 3000 kN*m}
        expect: {verdict: pass, ratio: 0.84145, buckles: false, connectors_unchecked: not-applicable}
