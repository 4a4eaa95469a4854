# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_beam_column
# This standard has no clause on flexure with shear.
drops: [composite_flexure_shear]
