# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: positive_moment
clause: "4.1.3.2(1)①"
