# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_tension
clause: "4.1.2.2(3)"
renumber: {5.8.2.2.3-1: 4.1-18}
