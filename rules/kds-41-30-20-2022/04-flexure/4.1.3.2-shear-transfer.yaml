# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: slab_shear
clause: "4.1.3.2(1)④"
renumber: {6.2.2.2.2-1a: 4.1-19, 6.2.2.2.2-1b: 4.1-20, 6.2.2.2.2-1c: 4.1-21, 6.2.2.2.2-2a: 4.1-22, 6.2.2.2.2-2b: 4.1-23,
           6.2.2.2.2(5)③: 4.1.8.2(1)③}
