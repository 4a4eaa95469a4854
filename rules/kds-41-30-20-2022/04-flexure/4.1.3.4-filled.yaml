# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_flexure
clause: "4.1.3.4"
renumber: {6.2.2.2.4-1: 4.1-24, 6.2.2.2.4-2: 4.1-25}
mended: [filled_flexure, M_n]
