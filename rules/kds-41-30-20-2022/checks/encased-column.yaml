# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_column
renumber: {4.4.1.3: 4.1.2.1(3)}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, b: 600 mm, h: 700 mm, bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_y: 315 MPa,
            F_yr: 400 MPa, f_ck: 27 MPa, E_c: 26700 MPa, tie: D10, tie_spacing: 300 mm, L: 4000 mm, E: 210000 MPa}
    cases:
      - {given: {P_u: 10000 kN}, expect: {verdict: pass, ratio: 0.976282}}
      - {given: {P_u: 11000 kN}, expect: {verdict: fail}}
      - {given: {P_u: 1000 kN, structure: bridge, bar: D16}, expect: {verdict: out-of-scope}}
