# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_strength
clause: "4.1.2.1(2)"
renumber: {5.8.2.1.2-3: 4.1-4, 5.8.2.1.2-5: 4.1-6, 5.8.2.1.2-6: 4.1-7}
