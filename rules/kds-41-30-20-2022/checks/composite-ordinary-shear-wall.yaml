# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_ordinary_shear_wall
renumber:
  C12.2.8: 4.2.15
  12.3.10: 4.2.15.1
  C12.2.8.1(1): 4.2.15.2(1)①
  C12.2.8.1(2): 4.2.15.2(1)②
mended: [concrete_wall]
