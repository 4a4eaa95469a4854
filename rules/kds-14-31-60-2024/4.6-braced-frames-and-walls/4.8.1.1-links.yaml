# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: link_general
renumber: {C12.1.6.1.1: 4.8.1.1, C12.1.6.8: 4.8.8}
requirements:
  top_storey: {clause: 4.8(3)}
