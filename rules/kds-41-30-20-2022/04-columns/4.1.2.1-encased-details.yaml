# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_details
clause: "4.1.2.1(5)"
