# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_ordinary_moment_frame
renumber:
  C12.2.4: 4.2.11
  C12.2.4.1: 4.2.11.2
  C12.2.4.3: 4.2.11.4
  12.3.6: 4.2.11.1
  C12.2.4.2: 4.2.11.3
