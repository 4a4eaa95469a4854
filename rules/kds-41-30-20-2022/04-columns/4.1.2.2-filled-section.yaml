# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_section
clause: "4.1.2.2"
