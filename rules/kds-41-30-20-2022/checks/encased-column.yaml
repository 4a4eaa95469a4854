# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_column
renumber: {5.8.2.1.3: 4.1.2.1(3)}
