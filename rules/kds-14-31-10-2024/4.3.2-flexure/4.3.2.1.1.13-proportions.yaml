# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: h_proportions
renumber: {6.2.1.1.13: 4.3.2.1.1.13, 6.2.1.1.13(2): 4.3.2.1.1.13(2), 6.2.1.1.13-2: 4.3-80, 6.2.1.1.13-3: 4.3-81,
           6.2.1.1.13-4: 4.3-82}
quantities:
  greatest_web_slenderness:
    cases:
      - {when: given(a) and a/h <= 1.5, eq: 4.3-81, value: 12*sqrt(E/F_y)}
      - {eq: 4.3-82, value: 0.4*E/F_y, jump: 65%}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-1540x400x6x20, F_y: 355 MPa}
    cases:
      - {given: {a: 2250 mm}, expect: {greatest_web_slenderness: 291.861, slender_web: pass}}
      - {given: {a: 2280 mm}, expect: {greatest_web_slenderness: 236.62, slender_web: fail}}
      - {expect: {greatest_web_slenderness: 236.62}}
