# yaml-language-server: $schema=../../grammar/carried.schema.json
carried:
  deformed_bar: {}
  concrete: {}
  dimensions: {}
  figures: {}
  properties: {}
