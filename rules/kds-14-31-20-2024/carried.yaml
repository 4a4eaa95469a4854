# yaml-language-server: $schema=../../grammar/carried.schema.json
carried:
  load_induced_fatigue: {10.1.2.2: "?10.1.2.2", 10.1.2.1: "?10.1.2.1", 10.1.2.2-1: "?10.1.2.2-1", 10.1.1: "?10.1.1"}
  fatigue_detail: {10.1.2.3: "?10.1.2.3", table 10.1.2.3-1: "?10.1.2.3-1"}
  weld_constraint: {10.1.2.4: "?10.1.2.4"}
  fatigue_resistance: {10.1.2.5: "?10.1.2.5", 10.1.2.3: "?10.1.2.3", 10.1.2.5-1: "?10.1.2.5-1", 10.1.2.5-2: "?10.1.2.5-2", 10.1.2.5-3: "?10.1.2.5-3", 10.1.2.5-4: "?10.1.2.5-4", table 10.1.2.5-1: "?10.1.2.5-1", table 10.1.2.5-2: "?10.1.2.5-2"}
  distortion_fatigue: {10.1.3: "?10.1.3", 10.1.3.3: "?10.1.3.3"}
  transverse_connection_plate: {10.1.3.1: "?10.1.3.1"}
  lateral_connection_plate: {10.1.3.2: "?10.1.3.2"}
  toughness: {10.2: "?10.2", table 10.2-2: "?10.2-2", table 10.2-1: "?10.2-1", job: {grade: SM420}}
  fatigue: {}
