# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_special_shear_wall
renumber:
  C12.2.9: 4.2.16
  12.3.11: 4.2.16.1
  C12.2.9.1(1): 4.2.16.2(1)
  C12.2.9.1(2): 4.2.16.2(2)
mended: [concrete_wall]
