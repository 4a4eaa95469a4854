# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_seismic
renumber: {4.1.1: 4.2.6.1, "4.13": 4.2.18(2)}
drops: [covers, set_aside]
