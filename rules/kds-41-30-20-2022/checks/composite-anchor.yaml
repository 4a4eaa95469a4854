# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_anchor
renumber: {4.8.3: 4.1.8.3}
includes: [composite_scope]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 100 mm, f_ck: 27 MPa, breakout: false, Q_rv: 60 kN}
    cases:
      - {given: {t_base: 8 mm}, expect: {verdict: pass, ratio: 0.813918}}
      - {given: {t_base: 7 mm}, expect: {verdict: fail}}
      - {given: {structure: bridge}, expect: {verdict: out-of-scope}}
