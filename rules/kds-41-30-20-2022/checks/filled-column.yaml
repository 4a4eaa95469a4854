# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_column
renumber: {5.8.2.2.3: 4.1.2.2(3)}
