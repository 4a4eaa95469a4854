# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: seismic_filled_column
renumber: {12.3.1.5: 4.1.5, 12.3.1.5(1): 4.1.5(1)}
job: {grade: SN355}
drops: [seismic_filled_wall.t_min]
reading:
  ko: 특수 시스템의 설계하중에는 원문이 든 KDS 14 31 60의 4.1.4(이음)와 함께 4.1.3(기둥의 강도)도 적용했다.
  en: For design loads in a special system, 4.1.3 of KDS 14 31 60 (columns) is applied with the cited 4.1.4 (splices).
apply:
  strength:
    clause: filled_beam_column
    with:
      composite_shear.phi_V_n: phi_V_n_web
      composite_shear.phi_V_n_flange: phi_V_n_across
      composite_flexure_shear.fill_allowed: fill_counts
quantities:
  fill_counts:
    name: {ko: 충전 콘크리트의 전단강도를 합산한다, en: The shear strength of the fill is added}
    clause: 4.1.5(1)
    type: flag
    cases:
      - when: phi_V_c > 0
        value: true
        reading:
          ko: >-
            KDS 14 31 80의 4.7.2는 휨과 함께 작용하는 전단을 강재 단면만으로 받게 하나, 콘크리트의 전단내력 합산을 명시적으로
            허용한 이 조항을 우선했다.
          en: >-
            4.7.2 of KDS 14 31 80 puts shear that acts with a moment on the steel alone. This clause expressly lets the
            fill be added, and is taken to prevail.
      - {value: false}
check:
  results:
    - seismic_filled_wall.ductility
    - {use: seismic_filled_wall.lambda_max, when: seismic_filled_wall.ductility != "none"}
examples:
  - source: computed from the text
    given: {grade: SN355, F_y: 355 MPa, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, P_uc: 1000 kN}
    cases:
      - {given: {system: special-moment-frame, section: P-400x10, t_des: 10 mm}, expect: {verdict: pass}}
      - given: {system: special-moment-frame, section: P-400x8, t_des: 8 mm}
        expect: {verdict: fail, seismic_filled_wall.wall: fail}
      - {given: {system: intermediate-moment-frame, section: P-400x8, t_des: 8 mm}, expect: {verdict: pass}}
  - source: computed from the text; the steel alone has 0.9 x 0.6 x 355 x 2 x 368 x 16 = 2257.46 kN
    given: {section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN355, F_y: 355 MPa, f_ck: 27 MPa,
            E_c: 28000 MPa, L: 4 m, system: special-moment-frame, M_ux: 100 kN*m}
    cases:
      - {given: {V_u: 2300 kN}, expect: {verdict: fail, ratio: 1.01884}}
      - {given: {V_u: 2300 kN, phi_V_c: 100 kN}, expect: {verdict: pass, ratio: 0.975626}}
      - {given: {V_u_flange: 2300 kN, phi_V_c: 100 kN}, expect: {verdict: pass, ratio: 0.975626}}
      - {given: {V_u: 2400 kN, phi_V_c: 100 kN}, expect: {verdict: fail, ratio: 1.01804}}
