# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: buckling_restrained_frame
renumber: {C12.1.7.4: 4.9.4}
includes: [adjusted_brace_strength]
check:
  results: [adjusted_brace_strength.T_adjusted, adjusted_brace_strength.C_adjusted]
job: {grade: SN275, C_adjusted: , beta: 1.1, omega: 1.3}
