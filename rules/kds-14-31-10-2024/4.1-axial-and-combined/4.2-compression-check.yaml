# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: compression
drops: [slender_compression.Q]
check:
  results:
    - {use: slender_compression.A_e, when: section_class == "slender"}
job: {grade: SM355}
examples:
  - source: computed from the text; sections without slender elements
    tolerance: 0.0001
    cases:
      - given: {section: H-300x300x10x15, grade: SM355, L: 4 m, P_u: 3060 kN}
        expect: {verdict: pass, ratio: 0.979935, section_class: nonslender, F_cr: 289.663 MPa, phi_P_n: 3122.66 kN}
      - given: {section: H-300x300x10x15, grade: SM355, L: 10 m, P_u: 1130 kN}
        expect: {verdict: fail, ratio: 1.02259, section_class: nonslender, F_cr: 102.505 MPa, phi_P_n: 1105.03 kN}
      - given: {section: H-400x400x13x21, grade: SM355, L: 8 m, L_y: 3 m, P_u: 5300 kN}
        expect: {verdict: fail, ratio: 1.01914, section_class: nonslender, F_cr: 264.216 MPa, phi_P_n: 5200.44 kN}
      - given: {section: BH-400x300x12x20, b_f_bot: 200 mm, t_f_bot: 16 mm, grade: SM355, L: 5 m, P_u: 2390 kN}
        expect: {verdict: pass, ratio: 0.981529, section_class: nonslender, F_cr: 199.405 MPa, phi_P_n: 2434.98 kN}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 8 mm, t_f: 12 mm, grade: SS275, L: 2.5 m, L_y: 0.8 m,
                P_u: 640 kN}
        expect: {verdict: fail, ratio: 1.02008, section_class: nonslender, F_cr: 209.469 MPa, phi_P_n: 627.402 kN}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 10 mm, t_f: 14 mm, grade: SM355, L: 2.5 m, P_u: 1010 kN}
        expect: {verdict: pass, ratio: 0.98126, section_class: nonslender, F_cr: 274.917 MPa, phi_P_n: 1029.29 kN}
      - given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SS275, L: 2 m, truss: planar, P_u: 205 kN}
        expect: {verdict: pass, ratio: 0.979458, section_class: nonslender, F_cr: 122.397 MPa, phi_P_n: 209.299 kN}
      - given: {shape: L, b_l: 125 mm, b_s: 90 mm, t: 12 mm, grade: SS275, L: 2 m, truss: space, connected_leg: short,
                P_u: 329 kN}
        expect: {verdict: fail, ratio: 1.01919, section_class: nonslender, F_cr: 147.239 MPa, phi_P_n: 322.807 kN}
      - given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 10 mm, gap: 10 mm, grade: SS275, L: 3 m, a: 0.9 m,
                connectors: welded, P_u: 467 kN}
        expect: {verdict: pass, ratio: 0.97993, section_class: nonslender, F_cr: 160.459 MPa, phi_P_n: 476.565 kN}
      - given: {section: B-200x150x9, grade: SRT355, L: 4 m, P_u: 1270 kN}
        expect: {verdict: fail, ratio: 1.02169, section_class: nonslender, F_cr: 256.709 MPa, phi_P_n: 1243.04 kN}
      - given: {section: P-165.2x4.5, grade: SGT275, L: 4 m, P_u: 390 kN}
        expect: {verdict: pass, ratio: 0.978978, section_class: nonslender, F_cr: 209.092 MPa, phi_P_n: 398.375 kN}
      - given: {section: PL-20x150, grade: SM355, L: 0.6 m, P_u: 448 kN}
        expect: {verdict: fail, ratio: 1.02065, section_class: nonslender, F_cr: 162.569 MPa, phi_P_n: 438.937 kN}
      - given: {section: RB-40, grade: SS275, L: 1 m, P_u: 172 kN}
        expect: {verdict: pass, ratio: 0.980037, section_class: nonslender, F_cr: 155.179 MPa, phi_P_n: 175.504 kN}
  - source: computed from the text; sections with slender elements, c_2 as tabulated
    tolerance: 0.0001
    cases:
      - given: {section: H-600x200x11x17, grade: SM355, L: 2 m, P_u: 3300 kN}
        expect: {verdict: pass, ratio: 0.980916, section_class: slender, F_cr: 292.691 MPa, A_e: 12771.1 mm^2,
                 phi_P_n: 3364.2 kN}
      - given: {section: H-600x200x11x17, grade: SM355, L: 6 m, P_u: 1060 kN}
        expect: {verdict: fail, ratio: 1.02391, section_class: slender, F_cr: 85.5762 MPa, A_e: 13441.5 mm^2,
                 phi_P_n: 1035.24 kN}
      - given: {section: BH-600x400x8x10, grade: SM355, L: 4 m, P_u: 2380 kN}
        expect: {verdict: fail, ratio: 1.01908, section_class: slender, F_cr: 309.893 MPa, A_e: 8373.69 mm^2,
                 phi_P_n: 2335.45 kN}
      - given: {section: BH-600x400x8x10, b_f_bot: 300 mm, t_f_bot: 9 mm, grade: SM355, L: 3 m, P_u: 2110 kN}
        expect: {verdict: pass, ratio: 0.980427, section_class: slender, F_cr: 308.068 MPa, A_e: 7762.07 mm^2,
                 phi_P_n: 2152.12 kN}
      - given: {shape: C, d: 300 mm, b_f: 120 mm, t_w: 5 mm, t_f: 6 mm, grade: SM355, L: 1.5 m, P_u: 611 kN}
        expect: {verdict: pass, ratio: 0.980397, section_class: slender, F_cr: 304.602 MPa, A_e: 2273.34 mm^2,
                 phi_P_n: 623.217 kN}
      - given: {shape: T, d: 250 mm, b_f: 300 mm, t_w: 10 mm, t_f: 16 mm, grade: SM355, L: 2 m, P_u: 1640 kN}
        expect: {verdict: fail, ratio: 1.02237, section_class: slender, F_cr: 256.951 MPa, A_e: 6936.57 mm^2,
                 phi_P_n: 1604.12 kN}
      - given: {shape: L, b_l: 150 mm, b_s: 130 mm, t: 8 mm, grade: SM355, L: 1 m, truss: space, connected_leg: long,
                P_u: 372 kN}
        expect: {verdict: pass, ratio: 0.979122, section_class: slender, F_cr: 224.441 MPa, A_e: 1880.88 mm^2,
                 phi_P_n: 379.932 kN}
      - given: {shape: L, b_l: 200 mm, b_s: 200 mm, t: 6 mm, grade: SM355, L: 1.5 m, truss: planar, P_u: 147 kN}
        expect: {verdict: fail, ratio: 1.01654, section_class: slender, F_cr: 67.9675 MPa, phi_P_n: 144.608 kN}
      - given: {shape: 2L, b_l: 150 mm, b_s: 130 mm, t: 9 mm, gap: 10 mm, grade: SM355, L: 2 m, a: 0.5 m,
                connectors: snug, P_u: 911 kN}
        expect: {verdict: fail, ratio: 1.02019, section_class: slender, F_cr: 215.657 MPa, A_e: 4600.79 mm^2,
                 phi_P_n: 892.972 kN}
      - given: {shape: 2L, b_l: 150 mm, b_s: 150 mm, t: 9 mm, grade: SM355, L: 2 m, a: 0.5 m, connectors: welded,
                P_u: 933 kN}
        expect: {verdict: pass, ratio: 0.979528, section_class: slender, F_cr: 211.39 MPa, A_e: 5006.55 mm^2,
                 phi_P_n: 952.499 kN}
      - given: {section: B-400x300x6, grade: SRT355, L: 4 m, P_u: 1520 kN}
        expect: {verdict: pass, ratio: 0.981735, section_class: slender, F_cr: 329.555 MPa, A_e: 5220.1 mm^2,
                 phi_P_n: 1548.28 kN}
      - given: {section: P-600x6, grade: SGT355, L: 6 m, P_u: 2810 kN}
        expect: {verdict: fail, ratio: 1.0218, section_class: slender, F_cr: 334.852 MPa, A_e: 9125.21 mm^2,
                 phi_P_n: 2750.04 kN}
      - {given: {section: P-1200x4.5, grade: SGT355, L: 6 m, P_u: 100 kN}, expect: {verdict: out-of-scope}}
