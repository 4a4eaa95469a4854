# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: slab_channel_strength
clause: "4.1.8.2(1)②"
renumber: {6.2.2.2.2-4: 4.1-34}
