# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: negative_moment
clause: "4.1.3.2(1)②"
