# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_beam
renumber: {4.5.1(3): 4.1.3.1(1)②, 4.6.2: 4.1.4.2}
# This standard has no clause on flexure with shear.
drops: [with_shear]
