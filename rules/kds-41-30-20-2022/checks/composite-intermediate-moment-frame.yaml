# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_intermediate_moment_frame
renumber:
  C12.2.3: 4.2.10
  C12.2.3.3: 4.2.10.4
  C12.2.3.1: 4.2.10.2
  12.3.5: 4.2.10.1
  C12.2.3.2: 4.2.10.3
