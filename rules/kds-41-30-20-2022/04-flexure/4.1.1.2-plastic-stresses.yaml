# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: plastic_stresses
clause: "4.1.1.2(1)①"
