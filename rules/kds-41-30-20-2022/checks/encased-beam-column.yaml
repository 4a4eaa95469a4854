# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_beam_column
