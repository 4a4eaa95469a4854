# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: strain_compatibility
clause: "4.1.1.2(1)②"
