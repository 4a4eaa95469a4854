# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_beam
title: {ko: 합성보 검토, en: Composite beam}
includes:
  - dimensions
  - steel_strengths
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
