# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_flexure
clause: "4.1.3.3"
