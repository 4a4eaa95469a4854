# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_beam
renumber: {6.2.2.2.1(2): 4.5.1(3)}
covers: [4.6.2]
apply:
  with_shear: {clause: composite_flexure_shear, with: {M_ux: composite_beam_strength.M_u, M_uy: 0}}
includes: [with_shear]
job: {grade: SM355}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: H-400x200x8x13, grade: SM355, f_ck: 24 MPa, E_c: 27000 MPa, L: 9 m, spacing: 3 m, t_c: 150 mm,
            deck: none, stud_diameter: 19 mm, stud_height: 120 mm, F_u_stud: 400 MPa, studs: 15, V_u: 600 kN}
    cases:
      - {given: {M_u: 300 kN*m}, expect: {composite_flexure_shear.steel_alone: 0.880282, verdict: pass}}
      - {given: {M_u: 300 kN*m, V_u: 695 kN}, expect: {composite_flexure_shear.steel_alone: fail, verdict: fail}}
      - {given: {M_u: 450 kN*m, M_bare: 423 kN*m}, expect: {bare_plastic: pass}} # 0.9*355*1.326e6 is 423.7 kN*m
      - {given: {M_u: 450 kN*m, M_bare: 425 kN*m}, expect: {bare_plastic: fail, verdict: fail}}
      - {given: {M_u: 450 kN*m}, expect: {bare_plastic: not-applicable}}
