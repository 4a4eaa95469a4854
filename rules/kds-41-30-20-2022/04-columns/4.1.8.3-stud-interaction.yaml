# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: embedded_stud_interaction
clause: "4.1.8.3(4)"
renumber: {5.8.2.5.4-1: 4.1-37}
