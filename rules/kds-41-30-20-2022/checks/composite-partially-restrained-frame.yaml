# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_partially_restrained_frame
renumber: {"4.3": 4.2.8, 4.3.1: 4.2.8.1, 4.3.4: 4.2.8.4, 4.3.2: 4.2.8.2, 4.3.3: 4.2.8.3}
requirements:
  analysis: {clause: 4.2.8.1}
