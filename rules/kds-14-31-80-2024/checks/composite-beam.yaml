# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_beam
covers: [4.6.2]
includes:
  - {use: composite_flexure_shear.same_section, when: V_u != 0 and composite_beam_strength.M_u != 0}
job: {grade: SM355}
