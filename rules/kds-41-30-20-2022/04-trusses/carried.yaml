# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  other_composite_construction: {"4.11": 4.1.10, "4.12": 4.1.11, "4.13": 4.1.12}
  truss_chords: {4.9.3.1: 4.1.9.3(1), 4.9-1: 4.1-38, 4.9-2: 4.1-39, 4.9-3: 4.1-40, 4.9-4: 4.1-41, 4.9-5: 4.1-42,
    4.9-6: 4.1-43}
