# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: connection_element
job: {grade: SM355}
examples:
  - source: computed from the text
    given: {force: tension, grade: SM275, b: 170 mm, U_bs: 1, t: 10 mm, bolt: M20, rows: 3, lines: 2, pitch: 70 mm,
            gauge: 80 mm, end_distance: 40 mm, edge_distance: 45 mm}
    cases:
      - given: {R_u: 410 kN}
        expect: {phi_R_n_yield: 444.12 kN, phi_R_n_rupture: 413.28 kN, phi_R_n_block: 539.36 kN, verdict: pass}
      - {given: {force: shear, b: 220 mm, lines: 1}, expect: {phi_R_n_yield: 363 kN, phi_R_n_rupture: 303.07 kN}}
      - {given: {force: compression, K: 0.5, L: 100 mm}, expect: {phi_R_n: 420.75 kN}}
