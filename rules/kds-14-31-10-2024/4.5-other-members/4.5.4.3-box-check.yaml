# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: corrugated_box
drops: [t]
job:
  t:
