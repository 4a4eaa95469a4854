# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_beam_column
includes: [composite_flexure_shear]
job: {grade: SM355}
