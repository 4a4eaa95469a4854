# yaml-language-server: $schema=../../grammar/carried.schema.json
carried:
  limit_state: {1.4.1: 1.6.1, 1.4.3.1: 1.6.3.1, 1.4.1-1: 1.6-1}
  factored_load: {1.5.3: 1.7.3, 1.5.3-1: 1.5-1}
  stud_material: {2.6.2: 3.6.2}
