# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: restrained_brace_connection
renumber: {C12.1.7.2: 4.9.2, C12.1.7.2.1: 4.9.2.1, C12.1.7.2.2: 4.9.2.2}
quantities:
  R_u: 1.1*adjusted_brace_strength.C_adjusted
examples:
  - source: computed from the text
    given: {grade: SN275B, t: 25 mm, A_sc: 5000 mm^2, beta: 1.1, omega: 1.4, phi_R_nt: 2600 kN, phi_R_nc: 2520 kN}
    cases:
      - {expect: {R_u: 2562.18 kN, tension: pass, compression: fail}}
