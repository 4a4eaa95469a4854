# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_tension
clause: "4.1.2.1(3)"
renumber: {5.8.2.1.3-1: 4.1-8}
