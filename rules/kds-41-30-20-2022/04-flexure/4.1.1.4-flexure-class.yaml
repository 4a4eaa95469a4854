# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_flexure_class
clause: "4.1.1.4(2)"
renumber: {6.2.1.1.1-3: 4.1-2}
