# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: corrugated_arch
drops: [t]
job:
  t:
