# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: slab
clause: "4.1.3.2(1)③"
