# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_shear
clause: "4.1.4.1"
