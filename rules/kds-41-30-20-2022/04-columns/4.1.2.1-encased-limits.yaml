# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_limits
clause: "4.1.2.1(1)"
renumber: {5.8.2.1.1-1: 4.1-1}
