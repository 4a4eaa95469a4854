# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_buckling
clause: "4.1.2.1(2)"
renumber: {5.8.2.1.2-1: 4.1-2, 5.8.2.1.2-2: 4.1-3}
mended: [P_n]
