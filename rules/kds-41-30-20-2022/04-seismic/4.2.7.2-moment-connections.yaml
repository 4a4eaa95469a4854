# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_moment_connection
renumber: {12.3.2.2: 4.2.7.2}
