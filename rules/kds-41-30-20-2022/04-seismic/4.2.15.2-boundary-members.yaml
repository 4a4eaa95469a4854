# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: wall_boundary
renumber: {C12.2.8.1: 4.2.15.2, C12.2.8.1(2): 4.2.15.2(1)②, C12.2.9.1(2): 4.2.16.2(2)}
