# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: embedded_anchor_details
clause: "4.1.8.3(6)"
