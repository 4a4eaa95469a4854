# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: direct_bond
clause: "4.1.6.3"
renumber: {5.8.2.4.3-3: 4.1-31, 5.8.2.4.3-5: 4.1-32, 5.8.2.4.3-1: 4.1-3}
mended: [cover]
