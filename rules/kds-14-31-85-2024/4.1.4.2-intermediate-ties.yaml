# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: intermediate_ties
renumber: {12.3.1.4.2: 4.1.4.2, 12.3.1.4.2(1): 4.1.4.2(1), 12.3.1.4.2(2): 4.1.4.2(3), 12.3.1.4.2(3): 4.1.4.2(4)}
quantities:
  l_end: {clause: 4.1.4.2(2)}
requirements:
  end_length: {clause: 4.1.4.2(2)}
