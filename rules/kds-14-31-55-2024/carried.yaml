# yaml-language-server: $schema=../../grammar/carried.schema.json
carried:
  simplified_ponding: {11.1: "?11.1", 11.1-1: "?11.1-1", 11.1-2: "?11.1-2"}
  improved_ponding: {11.2: "?11.2", 11.2-1: "?11.2-1", 11.2-2: "?11.2-2", 11.2(1): "?11.2(1)", 11.2(2): "?11.2(2)"}
  ponding: {}
