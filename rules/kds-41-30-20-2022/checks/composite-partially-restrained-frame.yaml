# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_partially_restrained_frame
renumber:
  C12.2.1: 4.2.8.1
  C12.2.1.3: 4.2.8.4
  C12.2.1.1: 4.2.8.2
  C12.2.1.2: 4.2.8.3
  12.3.3: 4.2.8.1
clause: "4.2.8"
