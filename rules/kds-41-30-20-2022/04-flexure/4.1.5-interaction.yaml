# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_interaction
clause: "4.1.5"
mended: [composite_interaction]
