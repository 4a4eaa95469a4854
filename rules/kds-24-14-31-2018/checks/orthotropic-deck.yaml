# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: orthotropic_deck
job: {grade: SM355}
examples:
  - source: computed from the text
    given: {grade: SM355, rib: closed, t_d: 14 mm, t_r: 8 mm, a: 320 mm, h_prime: 250 mm, L_rib: 3 m,
            A_d_eff: 14000 mm^2, S_rib: 600000 mm^3, f_g: 150 MPa, f_vg: 30 MPa, global_force: tension, M_ur: 150 kN*m}
    cases:
      - {expect: {P_r: 4721.5 kN, interaction: 1.1749, verdict: pass}}
      - {given: {A_d_net: 10000 mm^2}, expect: {P_r: 3920 kN}}
      - {given: {global_force: compression, r_rib: 90 mm}, expect: {P_r: 4130.5 kN, verdict: fail}}
