# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_limits
clause: "4.1.2.2(1)"
