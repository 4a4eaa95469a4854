# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: elastic_section
clause: "4.1.3.2(1)①나"
