# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_first_yield
clause: "4.1.3.4"
