# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: load_introduction
clause: "4.1.6.4"
