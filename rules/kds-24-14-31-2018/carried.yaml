# yaml-language-server: $schema=../../grammar/carried.schema.json
# No number has moved since 2016.
carried:
  bridge_scope: {reword: {허용응력설계 기준(KDS 14 30 00): KDS 14 31 10, the allowable stress code: KDS 14 31 10}}
  bridge_limit_states: {}
  bolt_prying: {}
  prying: {}
  toughness: {job: {grade: SM420C}}
  bridge_pile_factors: {}
  factors: {}
  fatigue: {}
  girder_thickness: {}
  least_thickness: {mended: [t_min]}
  section_thickness: {}
  cross_frame: {job: {grade: SM275}}
  lateral_bracing: {job: {grade: SM275}}
  bridge_pin: {job: {grade: SM355, F_y_plate: 345 MPa}}
  eyebar: {job: {grade: SM355}}
  encased_column: {job: {grade: SM355}}
  filled_column: {job: {grade: SM355}}
  girder_bearing: {job: {grade: SM420}}
  girder_connectors: {job: {grade: SM420}}
  plate_girder: {job: {grade: SM420}}
  box_girder: {job: {grade: SM420}}
  bridge_beam: {job: {grade: SM355}}
  girder_splice: {job: {grade: SM355}}
  deck_general: {}
  deck_deflection: {}
  grid_deck: {}
  orthotropic_analysis: {}
  bridge_truss: {}
  half_through_truss: {}
  deck_tension: {}
  deck_compression: {}
  deck_transverse_flexure: {}
  arch_rib: {}
