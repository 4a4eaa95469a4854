# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_girder
clause: "6.3.2"
title: {ko: 교량용 박스거더 검토, en: Box girder of a bridge}
apply:
  bridge_steel:
    clause: steels
    name: {ko: 교량용 강재, en: bridge steel}
    with: {structure: '"bridge"', shape: '"BH"', t_max: 'max(t_f_top, t_w, t_f_bot)'}
quantities:
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  D: girder.D
  t_w: girder.t_w
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
  b_s: girder.b_s
  effective_span: girder_box.effective_span
  V_u: box_girder_shear.V_u
  T_u: box_torsion.T_u
  loaded: girder_moments.loaded
  sagging:
    name: {ko: 정모멘트부의 검토, en: The section is checked in positive bending}
    type: flag
    value: girder_moments.bent and box_section.sagging
  by_stress:
    name: {ko: 휨강도를 플랜지 응력으로 검토한다, en: Flexure is checked by the flange stresses}
    type: flag
    value: loaded and not (sagging and box_girder_flexure.compact)
  F_nc:
    name: {ko: 압축플랜지의 공칭휨강도, en: Nominal strength of the compression flange}
    unit: MPa
    when: by_stress
    one_of: [box_positive_flexure.F_nc, box_negative_flexure.F_nc]
  F_nt:
    name: {ko: 인장플랜지의 공칭휨강도, en: Nominal strength of the tension flange}
    unit: MPa
    when: by_stress
    one_of: [box_positive_flexure.F_nt, box_negative_flexure.F_nt]
includes:
  - girder
  - bridge_steel
  - girder_properties
  - girder_moments
  - girder_deck_bars
  - girder_box
  - box_girder_layout
  - box_girder_proportions
  - {use: girder_hybrid_limits, when: not girder_moments.bent}
  - {use: box_section, when: girder_moments.bent}
  - {use: box_girder_flexure, when: loaded}
  - {use: box_torsion, when: loaded or given(V_u) or given(T_u) or given(box_torsion.f_distortion)}
  - box_girder_shear
  - box_construction
  - box_service
  - box_fatigue
  - box_connectors
  - box_web_stiffeners
  - box_web_welds
  - box_access
requirements:
  service_unchecked:
    name: {ko: 사용한계상태는 검토하지 않았다. M_LL_service 등을 입력한다, en: Service is not checked. Give M_LL_service and the rest}
    kind: manual
    clause: 6.3.2.4
    when: not given(girder_service.M_LL_service)
check:
  needs: [{use: girder_moments.M_LL, when: girder_moments.bent}]
  results:
    - girder_box.A_0
    - {use: box_section.f_top, when: girder_moments.bent}
    - {use: box_section.f_bot, when: girder_moments.bent}
    - {use: box_section.R_h, when: girder_moments.bent}
    - {use: box_section.R_b, when: girder_moments.bent}
    - {use: box_section.D_p, when: sagging}
    - {use: box_section.M_p, when: sagging}
    - {use: box_section.M_y, when: sagging}
    - {use: box_positive_flexure.M_n, when: sagging}
    - F_nc
    - F_nt
    - {use: box_girder_shear.V_ui, when: given(V_u)}
    - {use: box_girder_shear.phi_V_n, when: given(V_u)}
    - box_fatigue.transverse_range
  job:
    box_type: tub
    boxes: 1
    b_f_top: 500 mm
    t_f_top: 28 mm
    D: 2000 mm
    t_w: 16 mm
    web_slope: 0.25
    w_bot: 2000 mm
    b_f_bot: 2100 mm
    t_f_bot: 20 mm
    grade: SM520
    b_s: 6000 mm
    t_s: 250 mm
    haunch: 50 mm
    f_ck: 30 MPa
    n: 8
    spans: simple
    span: 50 m
    alignment: straight
    M_D1: 12000 kN*m
    M_D2: 4000 kN*m
    M_LL: 14000 kN*m
    V_u: 1500 kN
    T_u: 1200 kN*m
    M_construction: 13000 kN*m
    T_construction: 300 kN*m
    L_b_construction: 5 m
    M_D1_service: 9600 kN*m
    M_D2_service: 3000 kN*m
    M_LL_service: 10000 kN*m
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {box_type: tub, boxes: 1, b_f_top: 500 mm, t_f_top: 28 mm, D: 2000 mm, t_w: 16 mm, web_slope: 0.25,
            w_bot: 2000 mm, b_f_bot: 2100 mm, t_f_bot: 20 mm, b_s: 6000 mm, t_s: 250 mm, haunch: 50 mm, f_ck: 30 MPa,
            n: 8, spans: simple, span: 50000 mm, alignment: straight, F_y_top: 355 MPa, F_yw: 355 MPa,
            F_y_bot: 355 MPa, grade: SM520, T_u: 1200 kN*m, M_D1: 12000 kN*m, M_D2: 4000 kN*m, M_LL: 14000 kN*m}
    cases:
      - given: {V_u: 1500 kN}
        expect: {verdict: pass, ratio: 0.743105, f_top: 194.277 MPa, f_bot: 263.683 MPa, M_p: 58945.8 kN*m,
                 F_nc: 355 MPa, F_nt: 354.84 MPa, "girder_shear.shear[web]": 0.533035, service_unchecked: manual}
      - {given: {M_LL: 27000 kN*m}, expect: {verdict: fail, ratio: 1.02233}}
      - given: {boxes: 2, box_gap: 3000 mm, deck_overhang: 1500 mm, square_and_alike: true}
        expect: {verdict: pass, F_nc: not-applicable, M_n: 57425.7 kN*m, ratio: 0.522414}
      - given: {boxes: 2, box_gap: 3000 mm, deck_overhang: 1500 mm, square_and_alike: true, spans: continuous,
                effective_span: 35 m}
        expect: {M_n: 54575.7 kN*m}
      - given: {t_f_bot: 60 mm, b_s: 3000 mm}
        expect: {verdict: fail, "girder_positive_flexure.ductility[whole]": fail}
      - {given: {A_n_bot: 30000 mm^2, F_u_bot: 520 MPa}, expect: {girder_net_section.bottom_fracture: 0.845139}}
      - given: {spans: continuous, effective_span: 20000 mm, t_w: 14 mm, t_f_bot: 40 mm, A_rt: 15000 mm^2,
                c_rt: 100 mm, F_yr: 400 MPa, M_D1: -9000 kN*m, M_D2: -2000 kN*m, M_LL: -6000 kN*m, ribs_bot: 1,
                I_s_bot: 2e8 mm^4}
        expect: {verdict: pass, F_nc: 347.697 MPa, F_nt: 355 MPa, box_negative_flexure.compression_flange: 0.293215,
                 box_negative_flexure.tension_flange: 0.502794}
      - given: {spans: continuous, effective_span: 20000 mm, t_w: 14 mm, t_f_bot: 40 mm, A_rt: 15000 mm^2,
                c_rt: 100 mm, F_yr: 400 MPa, M_D1: -9000 kN*m, M_D2: -2000 kN*m, M_LL: -6000 kN*m,
                M_D1_service: -7000 kN*m, M_D2_service: -1500 kN*m, M_LL_service: -4000 kN*m}
        expect: {"girder_permanent_deformation.top_flange[in_service.web]": 0.39334,
                 "girder_permanent_deformation.web[in_service.web]": 0.211745}
      - given: {M_D1_service: 9600 kN*m, M_D2_service: 3000 kN*m, M_LL_service: 10000 kN*m}
        expect: {"girder_permanent_deformation.bottom_flange[in_service.web]": 0.593445,
                 service_unchecked: not-applicable}
      - given: {M_construction: 13000 kN*m, T_construction: 300 kN*m, L_b_construction: 5 m}
        expect: {"girder_construction_flexure.compression_buckling[bare_stage.web]": 0.50702,
                 "girder_construction_flexure.compression_yield[bare_stage.web]": 0.467361,
                 "girder_construction_flexure.web_buckling[bare_stage.web]": 0.476305,
                 "girder_construction_flexure.tension_yield[bare_stage.web]": not-applicable,
                 "box_construction_flexure.bottom_yield[bare_stage]": 0.377643}
      - given: {M_construction: -5000 kN*m, T_construction: 300 kN*m, L_b_construction: 5 m,
                f_l_top_construction: 40 MPa}
        expect: {"girder_construction_flexure.tension_yield[bare_stage.web]": 0.29243,
                 "box_construction_flexure.flange_buckling[bare_stage]": 0.698748}
      - given: {box_type: closed, b_f_top: 3100 mm, t_f_top: 18 mm, M_construction: 13000 kN*m,
                T_construction: 300 kN*m, ribs_top: 2, I_s_top: 3e8 mm^4}
        expect: {"box_construction_flexure.flange_buckling[bare_stage]": 0.475745, F_nc: 354.802 MPa}
      - given: {M_construction: 1000 kN*m, M_construction_composite: -6000 kN*m, T_construction: 0 kN*m,
                L_b_construction: 5 m, phi_f_r: 1.5 MPa}
        expect: {verdict: fail}
      - given: {M_construction: 1000 kN*m, M_construction_composite: -6000 kN*m, T_construction: 0 kN*m,
                L_b_construction: 5 m, phi_f_r: 1.5 MPa, A_rt: 10000 mm^2, c_rt: 60 mm, A_rb: 5000 mm^2, c_rb: 190 mm,
                F_yr: 400 MPa}
        expect: {verdict: pass, "box_construction_flexure.flange_buckling[hardened_stage]": 0.621118}
      - given: {M_fatigue_positive: 3000 kN*m, f_warping: 5 MPa, fatigue_flange: bottom, category: B, gamma: 0.75}
        expect: {"load_induced_fatigue.stress_range[flange_detail]": 0.379975}
      - given: {V_permanent: 1200 kN, T_permanent: 300 kN*m, V_fatigue: 400 kN, T_fatigue: 200 kN*m, d_0: 3000 mm,
                panel: interior}
        expect: {girder_web_fatigue.web_flexing: 0.425257}
      - given: {stud_diameter: 22 mm, F_y_stud: 235 MPa, F_u_stud: 400 MPa, E_c: 27000 MPa, connector_height: 150 mm,
                connector_pitch: 150 mm, V_f: 400 kN, T_f: 200 kN*m, connectors_to_end: 600, per_row: 3,
                stud_gauge: 150 mm}
        expect: {girder_studs.fatigue_pitch: 0.609655, girder_stud_strength.number_to_end: 0.63769}
      - given: {stud_diameter: 22 mm, F_y_stud: 235 MPa, F_u_stud: 400 MPa, E_c: 27000 MPa, connector_height: 150 mm,
                connector_pitch: 150 mm, V_f: 400 kN, T_f: 200 kN*m, connectors_to_end: 600, per_row: 3,
                stud_gauge: 150 mm, span: 9 m, b_s: 9000 mm}
        expect: {girder_stud_strength.number_to_end: 0.79307}
      - given: {box_type: closed, b_f_top: 3100 mm, t_f_top: 18 mm, stud_diameter: 22 mm, F_y_stud: 235 MPa,
                F_u_stud: 400 MPa, E_c: 27000 MPa, connector_height: 150 mm, connector_pitch: 150 mm, V_f: 400 kN,
                T_f: 200 kN*m, connectors_to_end: 600, per_row: 7, stud_gauge: 450 mm, V_u: 1500 kN}
        expect: {verdict: pass, girder_studs.fatigue_pitch: 0.411458}
      - given: {V_u: 1500 kN, d_0: 3000 mm, panel: interior, b_stiffener: 120 mm, t_stiffener: 12 mm, F_ys: 355 MPa}
        expect: {girder_transverse_stiffener.inertia: 0.592593, girder_transverse_stiffener.width_for_plates: fail}
      - given: {box_type: closed, b_f_top: 3100 mm, t_f_top: 18 mm, V_u: 1500 kN, d_0: 3000 mm, panel: interior,
                b_stiffener: 120 mm, t_stiffener: 12 mm, F_ys: 355 MPa}
        expect: {girder_transverse_stiffener.width_for_plates: pass}
      - given: {R_u: 3000 kN, load_at: interior-support, b_bearing: 200 mm, t_bearing: 25 mm, bearing_clip: 30 mm,
                bearing_joint: welded, F_ys: 355 MPa, t_diaphragm: 20 mm, F_y_diaphragm: 355 MPa}
        expect: {"girder_bearing_stiffener.axial[bearing]": 0.55544}
      - given: {stiffener_level: 400 mm, d_0: 2000 mm, panel: interior, b_longitudinal: 160 mm, t_longitudinal: 16 mm,
                f_s: 200 MPa, F_ys: 355 MPa, F_yw: 315 MPa}
        expect: {girder_longitudinal_stiffener.stress: 0.566461}
      - given: {V_u: 5600 kN, d_0: 3000 mm, panel: interior, b_stiffener: 180 mm, t_stiffener: 16 mm, F_ys: 355 MPa}
        expect: {girder_transverse_stiffener.inertia: 0.424155}
      - given: {M_construction: 9000 kN*m, M_construction_composite: 6000 kN*m, T_construction: 0 kN*m,
                L_b_construction: 5 m}
        expect: {verdict: pass, "girder_construction_flexure.compression_yield[hardened_stage.web]": 0.351681,
                 "girder_construction_flexure.compression_buckling[hardened_stage.web]": not-applicable}
      - given: {M_construction: -3000 kN*m, M_construction_composite: -2000 kN*m, T_construction: 0 kN*m,
                L_b_construction: 5 m, t_w: 8 mm, stiffener_level: 100 mm, t_f_top: 50 mm, phi_f_r: 3 MPa}
        expect: {"box_construction_flexure.flange_buckling[hardened_stage]": 0.722684}
      - given: {stud_diameter: 22 mm, F_y_stud: 235 MPa, F_u_stud: 400 MPa, E_c: 27000 MPa, connector_height: 150 mm,
                connector_pitch: 150 mm, V_f: 400 kN, T_f: 200 kN*m, connectors_to_end: 600, per_row: 3,
                stud_gauge: 150 mm, spans: continuous, effective_span: 35 m, connectors_to_pier: 600}
        expect: {verdict: pass, girder_stud_strength.number_to_pier: 0.975291}
      - given: {M_fatigue_positive: 3000 kN*m, fatigue_flange: bottom, category: B, gamma: 0.75}
        expect: {verdict: incomplete}
      - {given: {R_u: 3000 kN}, expect: {verdict: out-of-scope}}
      - {given: {f_distortion: 140 MPa}, expect: {verdict: fail, ratio: 1.03704}}
      - given: {f_two_positions: 40 MPa, f_one_lane: 25 MPa, transverse_category: E}
        expect: {verdict: fail, ratio: 1.93548}
  - source: computed from the text
    tolerance: 0.0001
    given: {box_type: tub, boxes: 1, b_f_top: 500 mm, t_f_top: 28 mm, D: 2000 mm, t_w: 16 mm, web_slope: 0.25,
            w_bot: 2000 mm, b_f_bot: 2100 mm, t_f_bot: 20 mm, spans: simple, span: 50000 mm, alignment: straight,
            grade: SM520, V_u: 1500 kN, T_u: 1200 kN*m}
    cases:
      - {expect: {verdict: pass, sagging: false}}
      - {given: {F_yw: 230 MPa}, expect: {verdict: fail, girder_hybrid_limits.weak_web: fail}}
      - given: {grade: SS490, F_y_top: 275 MPa, F_yw: 275 MPa, F_y_bot: 275 MPa}
        expect: {verdict: fail, "steels.bridge_grade[bridge_steel]": fail, "steels.welded_section[bridge_steel]": fail}
