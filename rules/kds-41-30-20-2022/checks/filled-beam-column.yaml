# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_beam_column
