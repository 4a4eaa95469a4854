# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: connection_element
renumber: {9.1.4: 4.1.4, 9.1.4.3: 4.1.4.3, 9.1.4.4: 4.1.4.4}
job: {grade: SM355}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {force: tension, t: 12 mm, b: 160 mm, bolt: M20, rows: 3, lines: 2, pitch: 70 mm, gauge: 80 mm,
            end_distance: 40 mm, edge_distance: 40 mm, block: between-lines, U_bs: 1, R_u: 480 kN}
    cases:
      - given: {grade: SM355}
        expect: {verdict: pass, phi_R_n_yield: 613.44 kN, phi_R_n_rupture: 511.56 kN, phi_R_n_block: 917.28 kN}
      - {given: {grade: SS275}, expect: {verdict: fail, ratio: 1.12139, phi_R_n_block: 748.62 kN}}
  - source: computed from the text
    given: {force: shear, grade: SM275, t: 20 mm, b: 200 mm}
    cases:
      - {given: {R_u: 630 kN}, expect: {verdict: pass, phi_R_n: 636 kN}}
      - {given: {R_u: 640 kN}, expect: {verdict: fail}}
