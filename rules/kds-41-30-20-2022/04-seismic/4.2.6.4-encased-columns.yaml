# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: seismic_encased_column
renumber: {12.3.1.4: 4.2.6.4}
