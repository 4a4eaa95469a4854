# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_plate_shear_wall
renumber: {C12.2.10: 4.2.17, C12.2.10.2: 4.2.17.3, 12.3.12: 4.2.17.1}
