# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: seismic_filled_column
renumber: {4.1.5: 4.2.6.5, 4.1.5(1): 4.2.6.5(1)①}
settled: [seismic_filled_column]
# This standard has no clause on flexure with shear.
drops: [fill_counts]
apply:
  strength:
    clause: filled_beam_column
    with: {composite_shear.phi_V_n: phi_V_n_web, composite_shear.phi_V_n_flange: phi_V_n_across}
examples:
  - source: computed from Table 4.2-1 and its notes
    given: {grade: SN355, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, section: B-400x400x9, t_des: 9 mm, P_uc: 1000 kN}
    cases:
      - {given: {system: intermediate-moment-frame}, expect: {verdict: pass, lambda_max: 54.9672}}
      - {given: {system: special-braced-frame}, expect: {verdict: fail, lambda_max: 34.0505}}
