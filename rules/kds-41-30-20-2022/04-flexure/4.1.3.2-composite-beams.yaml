# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_beam_strength
clause: "4.1.3.2"
