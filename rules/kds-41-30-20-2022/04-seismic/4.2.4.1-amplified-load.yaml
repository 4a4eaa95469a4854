# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: amplified_seismic_load
renumber: {"12.1.3": "4.2.4.1"}
