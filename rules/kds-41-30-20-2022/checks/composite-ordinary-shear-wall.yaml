# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_ordinary_shear_wall
renumber: {"4.10": 4.2.15, 4.10.1: 4.2.15.1, 4.10.2(1): 4.2.15.2(1)①, 4.10.2(2): 4.2.15.2(1)②}
requirements:
  concrete_wall:
    name:
      ko: 철근콘크리트 벽체는 KDS 41 20 00(4.18 제외)을 만족한다
      en: The concrete wall meets KDS 41 20 00, less its 4.18
