# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: member
renumber: {3.3.3: "15:4.3.3", 6.2.1.1.1: 4.3.2.1.1.1, 7.4: 4.4.4}
quantities:
  A_ec: pushed.slender_compression.A_e # here A_e is the effective net area
  I_bending_x:
    cases:
      - {when: shape == "L" and angle_axes.axes == "principal", value: I_w, overrides: true}
      - {when: shape == "L", value: I_z} # under a moment about x it deflects about its minor axis too
      - {value: I_x}
check:
  results:
    - {use: A_ec, when: P_ut == 0 and section_class == "slender"}
job: {grade: SM355}
examples:
  - source: computed from the text; compression with flexure
    tolerance: 0.0001
    cases:
      - given: {section: H-300x300x10x15, grade: SM355, L: 4 m, P_uc: 1410 kN, M_ux: 205 kN*m, M_uy: 31.9 kN*m}
        expect: {verdict: pass, ratio: 0.980597, section_class: nonslender, phi_P_n: 3122.66 kN,
                 phi_M_nx: 460.456 kN*m}
      - given: {section: H-400x400x13x21, grade: SM355, L: 6 m, P_uc: 797 kN, M_ux: 1020 kN*m}
        expect: {verdict: fail, ratio: 1.02364, section_class: nonslender, phi_P_n: 5316.34 kN, phi_M_nx: 1075.18 kN*m}
      - given: {section: H-600x200x11x17, grade: SM355, L: 2 m, P_uc: 1680 kN, M_ux: 528 kN*m}
        expect: {verdict: fail, ratio: 1.01955, section_class: slender, phi_P_n: 3364.2 kN, phi_M_nx: 902.269 kN*m,
                 A_ec: 12771.1 mm^2}
      - given: {section: BH-600x300x9x12, grade: SM355, L: 3 m, P_uc: 873 kN, M_ux: 617 kN*m}
        expect: {verdict: pass, ratio: 0.980666, section_class: slender, phi_P_n: 2908.88 kN, phi_M_nx: 805.884 kN*m,
                 A_ec: 10555.4 mm^2}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 8 mm, t_f: 12 mm, grade: SS275, L: 2 m, P_uc: 173 kN,
                M_ux: 42.5 kN*m}
        expect: {verdict: pass, ratio: 0.980145, section_class: nonslender, phi_P_n: 577.72 kN, phi_M_nx: 55.4991 kN*m}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 10 mm, t_f: 14 mm, grade: SM355, L: 2.5 m, P_uc: 412 kN,
                M_ux: 19.5 kN*m}
        expect: {verdict: fail, ratio: 1.02015, section_class: nonslender, phi_P_n: 1029.29 kN, phi_M_nx: 31.4579 kN*m}
      - given: {section: B-200x150x9, grade: SRT355, L: 4 m, P_uc: 497 kN, M_ux: 75.4 kN*m}
        expect: {verdict: pass, ratio: 0.979995, section_class: nonslender, phi_P_n: 1243.04 kN,
                 phi_M_nx: 115.522 kN*m}
      - given: {section: B-400x200x9, grade: SRT355, L: 3 m, P_uc: 1520 kN, M_ux: 186 kN*m}
        expect: {verdict: fail, ratio: 1.0214, section_class: slender, phi_P_n: 2529.14 kN, phi_M_nx: 393.27 kN*m,
                 A_ec: 8666.02 mm^2}
      - given: {section: P-165.2x4.5, grade: SGT275, L: 4 m, P_uc: 39.8 kN, M_ux: 26.1 kN*m}
        expect: {verdict: fail, ratio: 1.02167, section_class: nonslender, phi_P_n: 398.375 kN, phi_M_nx: 26.8597 kN*m}
      - given: {section: P-600x6, grade: SGT355, L: 6 m, P_uc: 1380 kN, M_ux: 295 kN*m}
        expect: {verdict: pass, ratio: 0.981353, section_class: slender, phi_P_n: 2750.04 kN, phi_M_nx: 546.819 kN*m,
                 A_ec: 9125.21 mm^2}
      - given: {section: H-600x200x11x17, grade: SM355, L: 2 m, P_uc: 1680 kN, M_ux: 469 kN*m, by_stress: true}
        expect: {verdict: fail, ratio: 1.01918, section_class: slender, phi_P_n: 3364.2 kN, phi_M_nx: 902.269 kN*m,
                 A_ec: 12771.1 mm^2}
  - source: computed from the text; tension with flexure, and a first-order moment
    tolerance: 0.0001
    given: {section: H-400x200x8x13, grade: SS275, L: 6 m}
    cases:
      - given: {connected: all, P_ut: 500 kN, M_ux: 230 kN*m, C_b: 1.14}
        expect: {verdict: fail, ratio: 1.05738, phi_P_n: 2081.91 kN, phi_M_nx: 250.171 kN*m}
      - given: {connected: all, P_ut: 500 kN, M_ux: 230 kN*m, C_b: 1.14, raise_C_b: true}
        expect: {verdict: pass, ratio: 0.907386, phi_P_n: 2081.91 kN, phi_M_nx: 306.411 kN*m}
      - {given: {P_uc: 300 kN, M_ntx: 100 kN*m}, expect: {verdict: pass, ratio: 0.796705, B_1x: 1.02825}}
  - source: computed from eqs. 4.5-3 and 4.5-5 of KDS 14 31 15; an angle takes the inertia of its plane of bending
    tolerance: 0.0001
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SS275, L: 2.5 m, truss: none, P_uc: 80 kN,
            M_ntx: 2 kN*m}
    cases:
      - {given: {axes: principal}, expect: {P_e1x: 760.291 kN, B_1x: 1.1176}}
      - {expect: {P_e1x: 194.794 kN, B_1x: 1.6969}}
