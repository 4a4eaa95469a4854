# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: bolted_joint
job: {grade: SM355}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {bolt: M20, bolt_grade: F10T, rows: 3, lines: 2, pitch: 70 mm, gauge: 80 mm, end_distance: 40 mm,
            edge_distance: 40 mm, grade: SM355, t: 12 mm, V_u: 400 kN}
    cases:
      - given: {joint: slip-critical, surface: blasted}
        expect: {verdict: pass, ratio: 0.808081, phi_R_n_slip: 495 kN, phi_R_n_shear: 565.487 kN,
                 phi_R_n_bearing: 1153.66 kN, bolts_req: 6}
      - {given: {joint: slip-critical, surface: zinc-primer}, expect: {verdict: fail, ratio: 1.0101, bolts_req: 8}}
      - {given: {joint: slip-critical, surface: blasted, pitch: 290 mm}, expect: {verdict: fail, ratio: 0.808081}}
      - given: {joint: bearing, T_u: 500 kN}
        expect: {verdict: pass, F_nt_prime: 444.484 MPa, phi_R_n_tension: 628.374 kN}
      - {given: {joint: bearing, structure: bridge}, expect: {verdict: fail}}
