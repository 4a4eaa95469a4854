# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: embedded_anchors
renumber: {5.8.2.5.1: 4.8.3, 5.8.2.5.1-1: 4.8-2}
includes:
  - {use: stud_on_flange, when: anchor == "stud"}
examples:
  - source: computed from the text
    given: {stud_diameter: 20 mm, stud_on_flange.t_base: 7.8 mm}
    cases:
      - {expect: {stud_on_flange.diameter: fail}}
