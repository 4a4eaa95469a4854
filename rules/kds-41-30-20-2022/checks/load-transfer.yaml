# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: load_transfer
clause: "4.1.6.1"
