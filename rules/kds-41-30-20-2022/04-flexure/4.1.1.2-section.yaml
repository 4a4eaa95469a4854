# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_section
clause: "4.1.1.2"
