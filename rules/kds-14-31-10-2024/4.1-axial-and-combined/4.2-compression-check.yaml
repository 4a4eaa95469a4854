# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: compression
drops: [slender_compression.Q]
check:
  results:
    - {use: slender_compression.A_e, when: section_class == "slender"}
job: {grade: SM355}
