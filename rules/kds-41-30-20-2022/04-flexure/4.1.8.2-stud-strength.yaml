# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: stud_strength
clause: "4.1.8.2(1)①"
renumber: {6.2.2.2.2-3: 4.1-33, 6.2.2.2.2-1: 4.1-4}
