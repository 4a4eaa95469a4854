# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: construction_stage
clause: "4.1.3.1(1)②"
covers: []
