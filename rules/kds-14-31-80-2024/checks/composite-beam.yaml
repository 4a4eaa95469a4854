# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_beam
covers: [4.6.2]
apply:
  with_shear: {clause: composite_flexure_shear, with: {M_ux: composite_beam_strength.M_u, M_uy: 0}}
includes: [with_shear]
job: {grade: SM355}
