# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_special_moment_frame
renumber: {C12.2.2: 4.2.9, C12.2.2.1: 4.2.9.2, C12.2.2.3: 4.2.9.4, 12.3.4: 4.2.9.1}
