# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  box_girder: {6.3.2: 4.3.3.2, 6.3.2.4: 4.3.3.2.4, job: {grade: SM355}}
  bridge_beam: {job: {grade: SM355}}
  cross_frame: {job: {grade: SM275}}
  girder_bearing: {job: {grade: SM355, F_ys: 345 MPa}}
  girder_connectors: {job: {grade: SM355}}
  lateral_bracing: {job: {grade: SM275}}
