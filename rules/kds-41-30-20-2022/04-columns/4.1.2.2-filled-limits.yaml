# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_limits
renumber: {4.4.2.1: 4.1.2.2(1)}
apply:
  # The limits on bridge columns give way to the scope of this standard, which has no bridges.
  bridge: {clause: composite_scope, with: {}}
