# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: truss_general
renumber: {"4.9": 4.1.9, 4.9.1: 4.1.9.1, 4.9.2: 4.1.9.2, 4.9.1(3): 4.1.9.1(3), 4.9.2(1): 4.1.9.2(1)}
# The scope of the whole standard already leaves out bridges.
drops: [floor]
