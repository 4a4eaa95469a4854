# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_ordinary_shear_wall
renumber: {C12.2.8: "4.10", 12.3.10: 4.10.1, C12.2.8.1(1): 4.10.2(1), C12.2.8.1(2): 4.10.2(2)}
job: {grade: SHN355}
mended: [concrete_wall]
requirements:
  concrete_wall:
    name: {ko: 철근콘크리트 벽체는 KDS 14 20 72를 만족한다, en: The concrete wall meets KDS 14 20 72}
