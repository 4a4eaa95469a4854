# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_bending
clause: "4.1.5"
