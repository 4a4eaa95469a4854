# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_beam
title: {ko: 합성보 검토, en: Composite beam}
requirements:
  bare_plastic: # an upper bound only: buckling during construction is still left to the engineer
    name:
      ko: 합성 전의 모멘트는 강재 단면의 설계소성모멘트 이하이다
      en: The moment before composite action is within the design plastic moment of the steel
    kind: detailing
    clause: "6.2.2.2.1(2)"
    when: given(elastic_section.M_bare)
    require: elastic_section.M_bare <= flexural_strength.phi_b*F_y*Z_x
includes:
  - dimensions
  - steel_strengths
  - composite_general
  - composite_materials
  - composite_beam_strength
  - {use: shear, when: V_u != 0}
  - steels
check:
  needs: [composite_beam_strength.phi_M_n]
  results:
    - {use: slab_width.b_e, when: composite_beam_strength.sagging}
    - {use: slab_shear.Q_n, when: composite_beam_strength.acts_with_slab}
    - {use: slab_shear.sum_Q_n, when: composite_beam_strength.acts_with_slab}
    - {use: slab_shear.V_prime_full, when: composite_beam_strength.sagging}
    - {use: composite_beam_strength.V_prime, when: composite_beam_strength.acts_with_slab}
    - {use: slab_shear.studs_full, when: composite_beam_strength.acts_with_slab}
    - composite_beam_strength.y_p
    - composite_beam_strength.M_n
    - composite_beam_strength.phi_M_n
    - {use: construction_stage.f_ck_composite, when: composite_beam_strength.acts_with_slab}
    - {use: phi_V_n, when: V_u != 0}
  job: {section: H-400x200x8x13, grade: SM490, f_ck: 24 MPa, E_c: 27000 MPa, L: 9 m, spacing: 3 m, t_c: 75 mm,
        deck: perpendicular, h_r: 75 mm, w_r: 150 mm, stud_diameter: 19 mm, stud_height: 120 mm, F_u_stud: 400 MPa,
        e_mid_ht: 60 mm, studs: 15, M_u: 450 kN*m}
examples:
  - source: computed from the text, by strips
    given: {section: H-400x200x8x13, F_y: 315 MPa, f_ck: 24 MPa, E_c: 27000 MPa, L: 9 m, spacing: 3 m, t_c: 75 mm,
            deck: perpendicular, h_r: 75 mm, w_r: 150 mm, stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 120 mm,
            e_mid_ht: 60 mm, studs: 15}
    cases:
      - {given: {M_u: 500 kN*m, M_bare: 375 kN*m}, expect: {bare_plastic: pass}} # 0.9*315*1.326e6 is 375.9 kN*m
      - {given: {M_u: 500 kN*m, M_bare: 377 kN*m}, expect: {verdict: fail}}
      - given: {M_u: 620 kN*m}
        expect: {verdict: pass, ratio: 0.989641, b_e: 2250 mm, Q_n: 85.0586 kN, V_prime: 1275.88 kN, studs_full: 32,
                 y_p: 389.097 mm, phi_M_n: 626.49 kN*m}
      - {given: {M_u: 635 kN*m}, expect: {verdict: fail}}
      - {given: {studs: 32}, expect: {verdict: computed, phi_M_n: 765.823 kN*m}}
      - {given: {M_u: 300 kN*m, V_u: 620 kN}, expect: {verdict: fail, phi_V_n: 604.8 kN}}
      - {given: {M_u: 300 kN*m, stud_height: 110 mm}, expect: {verdict: fail}}
      - given: {M_u: -450 kN*m, L_b: 1.5 m, bar_depth: 30 mm, A_r: 2000 mm^2, F_yr: 400 MPa}
        expect: {verdict: pass, phi_M_n: 549.252 kN*m}
      - {given: {M_u: -450 kN*m, L_b: 1.5 m}, expect: {verdict: fail, phi_M_n: 375.995 kN*m}}
      - {given: {M_u: 300 kN*m, f_ck: 18 MPa}, expect: {verdict: out-of-scope}}
      - {given: {M_u: 300 kN*m, structure: bridge}, expect: {verdict: out-of-scope}}
  - source: computed from the text, by strips
    given: {section: H-400x200x8x13, F_y: 315 MPa, f_ck: 24 MPa, E_c: 27000 MPa, L: 9 m, spacing: 3 m, t_c: 150 mm,
            deck: none, anchor: channel, studs: 10, t_f_anchor: 7.5 mm, t_w_anchor: 5 mm, L_a: 150 mm}
    cases:
      - {given: {M_u: 500 kN*m}, expect: {verdict: pass, phi_M_n: 765.823 kN*m, slab_channel_strength.welded: manual}}
  - source: computed from the text; the bare web is beyond the limit of 6.2.1.1.13
    given: {section: BH-1200x300x4x20, F_y: 315 MPa, f_ck: 24 MPa, L_b: 1 m}
    cases:
      - {given: {M_u: -100 kN*m}, expect: {verdict: fail}}
