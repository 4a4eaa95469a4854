# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_section
clause: "4.1.2.1"
