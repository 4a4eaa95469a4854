# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: anchor_layout
clause: "4.1.8.2(1)④"
