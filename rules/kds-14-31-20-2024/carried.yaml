# yaml-language-server: $schema=../../grammar/carried.schema.json
carried:
  weld_constraint: {10.1.2.4: 4.1.2.4}
  fatigue_resistance: {10.1.2.5: 4.1.2.5, 10.1.2.3: 4.1.2.3(2), 10.1.2.5-1: 4.1-2, 10.1.2.5-2: 4.1-3,
    10.1.2.5-3: 4.1-4, 10.1.2.5-4: 4.1-5, table 10.1.2.5-1: 4.1-2, table 10.1.2.5-2: 4.1-3,
    reword: {Table 10.1.2.5-2: Table 4.1-3, 표 10.1.2.5-2: 표 4.1-3}}
  distortion_fatigue: {10.1.3: 4.1.3, 10.1.3.3: 4.1.3.3, reword: {6.3.1.5.3: KDS 14 31 10(4.3.3.1.5.3)}}
  transverse_connection_plate: {10.1.3.1: 4.1.3.1, reword: {chapter 9: KDS 14 31 25, 제9장: KDS 14 31 25}}
  lateral_connection_plate: {10.1.3.2: 4.1.3.2}
  fatigue: {}
