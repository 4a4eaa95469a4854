# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_column
renumber: {4.4.2.3: 4.1.2.2(3)}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-400x400x12, F_y: 325 MPa, f_ck: 30 MPa, E_c: 27500 MPa, L: 4000 mm, A_sr: 4000 mm^2,
            I_sr: 5e7 mm^4, F_yr: 400 MPa}
    cases:
      - {given: {P_u: 7400 kN}, expect: {verdict: pass, ratio: 0.976295, P_no: 10658.4 kN}}
      - {given: {P_u: 7800 kN}, expect: {verdict: fail}}
      - {given: {P_u: 1000 kN, structure: bridge}, expect: {verdict: out-of-scope}}
