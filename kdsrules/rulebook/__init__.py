"""Rule packs in YAML to a linked rulebook: read, revise, declare, define, link, cache."""
