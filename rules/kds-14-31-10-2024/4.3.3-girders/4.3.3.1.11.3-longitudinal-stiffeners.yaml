# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_longitudinal_stiffener
renumber: {6.3.1.11.3: 4.3.3.1.11.3, 6.3.1.11.3-1: 4.3-233, 6.3.1.11.3-2: 4.3-234, 6.3.1.11.3-3: 4.3-235,
  6.3.1.11.3-4: 4.3-236, 6.3.1.11.3-5: 4.3-237, 6.3.1.11.3-6: 4.3-238, 6.3.1.11.3-7: 4.3-239}
quantities:
  Z: {at_most: 12}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {d_0: 2000 mm, t_w: 14 mm}
    cases:
      - {given: {R: 25 m}, expect: {Z: 10.8571}}
      - {given: {R: 22 m}, expect: {Z: 12}}
