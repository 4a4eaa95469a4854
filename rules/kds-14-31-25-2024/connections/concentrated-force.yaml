# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: concentrated_force
renumber: {9.1.10: 4.1.10, 9.1.10(4): 4.1.10(5)}
job: {grade: SM355}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: H-488x300x11x18, r_fillet: 26 mm, grade: SM355, N: 150 mm, sidesway: prevented, R_u: 600 kN}
    cases:
      - given: {force: compression, end_distance: 3 m}
        expect: {verdict: pass, phi_R_n_yield: 1404.15 kN, phi_R_n_crippling: 1138.72 kN}
      - given: {force: compression, end_distance: 75 mm}
        expect: {verdict: fail, phi_R_n_yield: 986.7 kN, phi_R_n: 589.635 kN}
      - {given: {force: tension, end_distance: 3 m}, expect: {verdict: pass, phi_R_n: 628.763 kN}}
      - {given: {force: tension, end_distance: 175 mm}, expect: {verdict: fail, phi_R_n: 314.381 kN}}
