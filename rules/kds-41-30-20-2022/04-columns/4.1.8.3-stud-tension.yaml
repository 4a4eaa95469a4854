# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: embedded_stud_tension
clause: "4.1.8.3(3)"
renumber: {5.8.2.5.3-1: 4.1-36}
