# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: tension_slenderness
renumber: {4: "4.1", 4.1: 4.1.1}
requirements:
  recommended: # straps are now exempt, like rods
    when: structure != "bridge" and shape not in ["RB", "PL"] and not (given(hanger) and hanger)
