# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: embedded_stud_shear
clause: "4.1.8.3(2)"
renumber: {5.8.2.5.2-1: 4.1-35}
