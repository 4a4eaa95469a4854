# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: pile_buckling
renumber: {8.3.3.3: 4.5.3.3.3, 8.3.3.3-1: 4.5-18, 8.3.3.3-2: 4.5-19, table 8.3.3.3-1: 4.5-1}
quantities:
  E_p: E
