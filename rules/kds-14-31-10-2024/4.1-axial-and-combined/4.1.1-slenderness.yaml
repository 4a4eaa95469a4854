# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: tension_slenderness
renumber: {4: "4.1", 4.1: 4.1.1}
requirements:
  recommended: # straps are now exempt, like rods
    when: structure != "bridge" and shape not in ["RB", "PL"] and not (given(hanger) and hanger)
examples:
  - source: read from the text
    tolerance: 0.0001
    given: {L: 9 m}
    cases:
      - {given: {section: PL-12x100}, expect: {recommended: not-applicable}}
      - {given: {section: RB-25}, expect: {recommended: not-applicable}}
      - {given: {section: L-100x100x10}, expect: {recommended: exceeded}}
      - {given: {section: L-100x100x10, hanger: true}, expect: {recommended: not-applicable}}
