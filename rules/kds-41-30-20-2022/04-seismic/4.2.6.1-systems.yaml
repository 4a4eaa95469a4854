# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_seismic
renumber: {12.3.1.1: 4.2.6.1}
