# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_class
clause: "4.1.1.4"
renumber: {5.8.1.4-1: 4.1-1}
