# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: seismic_beam
renumber: {12.3.1.3: 4.2.6.3}
