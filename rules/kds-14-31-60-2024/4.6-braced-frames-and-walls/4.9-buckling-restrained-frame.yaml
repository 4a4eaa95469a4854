# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: buckling_restrained_frame
renumber: {C12.1.7.4: 4.9.4}
includes: [adjusted_brace_strength]
check:
  needs: [adjusted_brace_strength.C_adjusted]
  results: [adjusted_brace_strength.T_adjusted, adjusted_brace_strength.C_adjusted]
job: {grade: SN275, C_adjusted: , beta: 1.1, omega: 1.3}
examples:
  - source: computed from the text
    given: {grade: SN275B, t: 25 mm, A_sc: 5000 mm^2, layout: diagonal, P_u: 1200 kN, Delta: 40 mm,
            Delta_capacity: 90 mm, omega: 1.4}
    cases:
      - {given: {beta: 1.1}, expect: {verdict: pass, ratio: 0.969697, R_u: 2562.18 kN}}
      - {given: {beta: 1.35}, expect: {verdict: fail}}
      - {expect: {verdict: incomplete}}
