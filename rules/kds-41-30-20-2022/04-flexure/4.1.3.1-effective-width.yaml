# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: slab_width
clause: "4.1.3.1(1)①"
