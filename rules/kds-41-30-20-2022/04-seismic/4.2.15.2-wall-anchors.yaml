# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: wall_anchors
renumber: {C12.2.8.1(3): 4.2.15.2(1)③, C12.2.9.1(3): 4.2.16.2(3)}
mended: [phi_R_n]
