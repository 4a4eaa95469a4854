# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_beam
covers: ["4.1.4.2"]
