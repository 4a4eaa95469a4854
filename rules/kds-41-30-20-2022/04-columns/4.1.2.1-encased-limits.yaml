# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_limits
renumber: {4.4.1.1: 4.1.2.1(1), 4.4-1: 4.1-1}
apply:
  # The limits on bridge columns give way to the scope of this standard, which has no bridges.
  bridge: {clause: composite_scope, with: {}}
  bridge_ties: {clause: composite_scope, with: {}}
