# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: tension
job: {grade: SS275}
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SS275, connected: one-leg, bolt: M20, rows: 3,
                pitch: 60 mm, P_u: 385 kN}
        expect: {verdict: pass, ratio: 0.979358, A_n: 1680 mm^2, U: 0.760965, phi_P_n_yield: 470.25 kN,
                 phi_P_n_rupture: 393.114 kN}
      - given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SS275, connected: one-leg, bolt: M20, rows: 2,
                pitch: 60 mm, P_u: 275 kN}
        expect: {verdict: fail, ratio: 1.01992, A_n: 1680 mm^2, U: 0.52193, phi_P_n_yield: 470.25 kN,
                 phi_P_n_rupture: 269.629 kN}
      - given: {shape: 2L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SM355, connected: one-leg, bolt: M16, rows: 4,
                pitch: 45 mm, P_u: 991 kN}
        expect: {verdict: pass, ratio: 0.979869, A_n: 3440 mm^2, U: 0.8, phi_P_n_yield: 1214.1 kN,
                 phi_P_n_rupture: 1011.36 kN}
      - given: {section: H-300x300x10x15, grade: SM355, connected: flanges, bolt: M22, lines: 4, rows: 3, pitch: 70 mm,
                P_u: 3560 kN}
        expect: {verdict: fail, ratio: 1.02138, A_n: 10538.1 mm^2, U: 0.9, phi_P_n_yield: 3827.01 kN,
                 phi_P_n_rupture: 3485.48 kN}
      - given: {section: H-400x400x13x21, grade: SM355, connected: all, P_u: 6650 kN}
        expect: {verdict: pass, ratio: 0.979314, A_n: 21869.5 mm^2, U: 1, phi_P_n_yield: 6790.47 kN,
                 phi_P_n_rupture: 8037.03 kN}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 8 mm, t_f: 12 mm, grade: SS275, connected: web,
                transverse_weld: false, l: 250 mm, P_u: 775 kN}
        expect: {verdict: fail, ratio: 1.01992, A_n: 3328 mm^2, U: 0.742519, phi_P_n_yield: 823.68 kN,
                 phi_P_n_rupture: 759.864 kN}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 12 mm, grade: SM355, connected: flanges,
                transverse_weld: true, l: 200 mm, P_u: 1080 kN}
        expect: {verdict: pass, ratio: 0.984554, A_n: 3504 mm^2, U: 0.851849, phi_P_n_yield: 1119.53 kN,
                 phi_P_n_rupture: 1096.94 kN}
      - given: {section: PL-12x100, grade: SM355, connected: longitudinal-welds, l: 150 mm, P_u: 376 kN}
        expect: {verdict: fail, ratio: 1.01971, A_n: 1200 mm^2, U: 0.836129, phi_P_n_yield: 383.4 kN,
                 phi_P_n_rupture: 368.733 kN}
      - given: {section: P-165.2x4.5, grade: SGT275, connected: gusset, slot: 12 mm, l: 200 mm, P_u: 448 kN}
        expect: {verdict: pass, ratio: 0.98021, A_n: 2016.52 mm^2, U: 0.737076, phi_P_n_yield: 523.946 kN,
                 phi_P_n_rupture: 457.045 kN}
      - given: {section: B-200x100x6, grade: SRT355, connected: side-gussets, l: 250 mm, P_u: 1020 kN}
        expect: {verdict: fail, ratio: 1.01826, A_n: 3135.22 mm^2, U: 0.966667, phi_P_n_yield: 1001.7 kN,
                 phi_P_n_rupture: 1136.52 kN}
      - given: {section: RB-25, grade: SS275, connected: all, P_u: 115 kN}
        expect: {verdict: pass, ratio: 0.98229, A_n: 490.874 mm^2, U: 1, phi_P_n_yield: 117.073 kN,
                 phi_P_n_rupture: 150.944 kN}
