# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  amplified_seismic_load: {12.1.3: 1.7, reword: {건축구조기준: 시설물 내진설계기준, the building code: the facility's seismic code}}
  seismic_toughness: {12.1.4.3: 3.3}
