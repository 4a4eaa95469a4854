# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: restrained_brace_connection
renumber: {C12.1.7.2: 4.9.2, C12.1.7.2.1: 4.9.2.1, C12.1.7.2.2: 4.9.2.2}
quantities:
  R_u: 1.1*adjusted_brace_strength.C_adjusted
