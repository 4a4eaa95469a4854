# Exercises of a steel design textbook. `expect` was recomputed from the standard's text by a model, apart from this
# program; `printed` is the book's own figure, and is never tested. `tolerance` is relative.

- id: "5-3"
  title: "Net area of a plate, straight path governs"
  # Assumed: the steel, and hole positions that give the paths the solution describes.
  job:
    code: kssc-2014
    check: tension
    inputs: {section: PL-15x260, F_y: 275 MPa, F_u: 410 MPa, bolt: M22, connected: all, holes: [{x: 0 mm, y: 50 mm}, {x: 0 mm, y: 210 mm}, {x: 60 mm, y: 50 mm}, {x: 60 mm, y: 130 mm}, {x: 60 mm, y: 210 mm}]}
  expect: {verdict: computed, A_n: 2820 mm^2}
  tolerance: 0.01
  printed: {A_n: 2820 mm^2}

- id: "5-4"
  title: "Net area of an angle, path staggered across the heel"
  # Assumed: the steel, the outer gauge and the second row; none changes A_n.
  job:
    code: kssc-2014
    check: tension
    inputs: {section: L-200x200x15, A_g: 5775 mm^2, F_y: 275 MPa, F_u: 410 MPa, bolt: M20, connected: all, holes: [{x: 0 mm, y: 60 mm, leg: 1}, {x: 0 mm, y: 140 mm, leg: 1}, {x: 80 mm, y: 60 mm, leg: 1}, {x: 80 mm, y: 140 mm, leg: 1}, {x: 40 mm, y: 60 mm, leg: 2}, {x: 40 mm, y: 140 mm, leg: 2}, {x: 120 mm, y: 60 mm, leg: 2}, {x: 120 mm, y: 140 mm, leg: 2}]}
  expect: {verdict: computed, A_n: 4512.1 mm^2}
  tolerance: 0.01
  printed: {A_n: 4512 mm^2}

- id: "5-6a"
  title: "Bolted angle, the book's eccentricity"
  job:
    code: kssc-2014
    check: tension
    inputs: {section: L-120x120x8, A_g: 1876 mm^2, F_y: 275 MPa, F_u: 410 MPa, bolt: M20, rows: 3, lines: 2, pitch: 70 mm, x_bar: 32.6 mm}
  expect: {verdict: computed, A_n: 1524 mm^2, U: 0.7671, A_e: 1169.1 mm^2, phi_P_n_yield: 464.31 kN, phi_P_n_rupture: 359.51 kN, phi_P_n: 359.51 kN}
  tolerance: 0.01
  printed: {A_n: 1524 mm^2, U: 0.77, A_e: 1173.5 mm^2, phi_P_n_yield: 464.3 kN, phi_P_n_rupture: 361 kN, phi_P_n: 361 kN}

- id: "5-6b"
  title: "Angle bolted through both legs"
  # Assumed: one line in each leg, which is what the solution's block shear areas imply.
  job:
    code: kssc-2014
    check: tension
    inputs: {section: L-120x120x8, A_g: 1876 mm^2, F_y: 275 MPa, F_u: 410 MPa, bolt: M20, rows: 3, lines: 2, pitch: 70 mm, connected: all}
  expect: {verdict: computed, phi_P_n_rupture: 468.63 kN, U: 1.0, phi_P_n: 464.31 kN}
  tolerance: 0.01
  printed: {U: 0.77, phi_P_n: 361 kN}
  note: "With both legs bolted, Table 4.2.3-1 case 1 gives U = 1 and yielding governs; the book applies case 2."

- id: "6-1"
  title: "Elastic buckling load of a pipe"
  # Assumed: F_y, which P_e does not depend on.
  job:
    code: kssc-2014
    check: compression
    inputs: {section: P-60.5x3.2, E: 210000 MPa, F_y: 275 MPa, t_des: 3.2 mm, K: 0.5, L: 3 m}
  expect: {verdict: computed, phi_P_n: 105.25 kN, P_e: 218.46 kN}
  tolerance: 0.01
  printed: {P_e: 218.3 kN}

- id: "6-2a"
  title: "Elastic buckling stress, weak axis braced at mid-height"
  # Assumed: F_y, and that the brace also stops twist.
  job:
    code: kssc-2014
    check: compression
    inputs: {section: H-248x249x8x13, E: 210000 MPa, F_y: 275 MPa, K: 1.0, L_x: 8 m, L_y: 4 m, L_z: 4 m}
  expect: {verdict: computed, F_ex: 379.7 MPa, F_ey: 511.95 MPa, F_e: 379.7 MPa, P_e: 3216 kN}
  tolerance: 0.01
  printed: {F_ex: 379.6 MPa, F_ey: 512.3 MPa, F_e: 379.6 MPa, P_e: 3216 kN}

- id: "6-2b"
  title: "The same strut, free to twist at the brace"
  # Assumed: F_y and G.
  job:
    code: kssc-2014
    check: compression
    inputs: {section: H-248x249x8x13, E: 210000 MPa, F_y: 275 MPa, K: 1.0, L_x: 8 m, L_y: 4 m, L_z: 8 m, G: 81000 MPa, J: 4.03e5 mm^4, C_w: 4.621e11 mm^6}
  expect: {verdict: computed, F_ez: 358.55 MPa, phi_P_n: 1520.7 kN, F_e: 358.55 MPa}
  tolerance: 0.01
  printed: {F_e: 379.6 MPa}
  note: "With L_z > L_y clause 5.4 applies and torsional buckling governs; the book considers flexural buckling only."

- id: "6-3"
  title: "Fixed-ended H column"
  job:
    code: kssc-2014
    check: compression
    inputs: {section: H-300x300x10x15, E: 210000 MPa, F_y: 355 MPa, K: 0.5, K_z: 0.5, L: 8 m, P_u: 1800 kN}
  expect: {verdict: pass, ratio: 0.5764, F_cr: 289.66 MPa, P_n: 3469.6 kN, phi_P_n: 3122.7 kN}
  tolerance: 0.01
  printed: {verdict: pass, F_cr: 289.2 MPa, P_n: 3464 kN, phi_P_n: 3117.6 kN}

- id: "7-1"
  title: "Yield and plastic moments"
  job:
    code: kssc-2014
    check: flexure
    inputs: {section: H-600x200x11x17, E: 210000 MPa, F_y: 345 MPa, L_b: 0 m}
  expect: {verdict: computed, M_nx: 1027.7 kN*m, M_yx: 892.77 kN*m, M_px: 1027.7 kN*m}
  tolerance: 0.01
  printed: {M_yx: 894 kN*m, M_px: 1028 kN*m}

- id: "7-2"
  title: "Classification for local buckling"
  job:
    code: kssc-2014
    check: flexure
    inputs: {section: H-600x200x11x17, E: 210000 MPa, F_y: 265 MPa, L_b: 0 m}
  expect: {verdict: computed, lambda_f: 5.882, lambda_pf: 10.7, lambda_w: 47.45, lambda_pw: 105.8, flange_class: compact, web_class: compact}
  tolerance: 0.01
  printed: {lambda_f: 5.88, lambda_pf: 10.7, lambda_w: 47.45, lambda_pw: 105.85, flange_class: compact, web_class: compact}

- id: "7-3a"
  title: "Beam braced at a midspan load"
  # Assumed: the load is at midspan, so that C_b lifts M_nx back to M_px.
  job:
    code: kssc-2014
    check: flexure
    inputs: {section: H-588x300x12x20, E: 210000 MPa, F_y: 345 MPa, J: 1.92e6 mm^4, C_w: 7.275e12 mm^6, L_b: 3 m, C_b: 1.67}
  expect: {verdict: computed, L_r: 8507.2 mm, L_p: 2972.4 mm, M_nx: 1548.7 kN*m}
  tolerance: 0.01
  printed: {L_p: 2970 mm, M_nx: 1549 kN*m}

- id: "7-3b"
  title: "The same beam with C_b = 1, just beyond L_p"
  job:
    code: kssc-2014
    check: flexure
    inputs: {section: H-588x300x12x20, E: 210000 MPa, F_y: 345 MPa, J: 1.92e6 mm^4, C_w: 7.275e12 mm^6, L_b: 3 m, C_b: 1.0, Z_x: 4.49e6 mm^3, S_x: 4.02e6 mm^3, r_y: 68.5 mm}
  expect: {verdict: computed, M_px: 1549 kN*m, M_nx: 1546.4 kN*m}
  tolerance: 0.001
  printed: {M_nx: 1549 kN*m}
  note: "L_b = 3.0 m exceeds L_p = 2.97 m, so eq. 6.2.1.1.2-2 applies; the book has the comparison reversed."

- id: "7-4"
  title: "Welded beam with a noncompact flange"
  job:
    code: kssc-2014
    check: flexure
    inputs: {section: BH-600x300x9x12, E: 210000 MPa, F_y: 355 MPa, L_b: 0 m}
  expect: {verdict: computed, lambda_f: 12.5, lambda_pf: 9.242, lambda_rf: 19.53, flange_class: noncompact, web_class: compact, M_px: 1016.5 kN*m, M_nx: 895.43 kN*m}
  tolerance: 0.01
  printed: {lambda_f: 12.5, lambda_pf: 9.24, lambda_rf: 19.53, flange_class: noncompact, web_class: compact, M_px: 1015.3 kN*m, M_nx: 894.81 kN*m}

- id: "7-6a"
  title: "Uniformly loaded 9 m beam, no brace"
  # Assumed: 10 kN/m, which only shapes the moment diagram.
  job:
    code: kssc-2014
    check: flexure
    inputs: {section: H-400x200x8x13, E: 210000 MPa, F_y: 275 MPa, J: 3.57e5 mm^4, C_w: 6.501e11 mm^6, L_b: 9 m, M_max: 101.25 kN*m, M_A: 75.938 kN*m, M_B: 101.25 kN*m, M_C: 75.938 kN*m}
  expect: {verdict: computed, M_nx: 161.55 kN*m, C_b: 1.136, L_p: 2209.7 mm, L_r: 6492.1 mm, phi_M_nx: 145.4 kN*m}
  tolerance: 0.01
  printed: {C_b: 1.14, L_p: 2210 mm, L_r: 5520 mm, phi_M_nx: 146.4 kN*m}
  note: "The book takes L_r = pi r_ts sqrt(E / 0.7 F_y), which drops J, in place of eq. 6.2.1.1.2-6."

- id: "7-6b"
  title: "Uniformly loaded 9 m beam, braced at midspan"
  # Assumed: 10 kN/m, which only shapes the moment diagram.
  job:
    code: kssc-2014
    check: flexure
    inputs: {section: H-400x200x8x13, E: 210000 MPa, F_y: 275 MPa, J: 3.57e5 mm^4, C_w: 6.501e11 mm^6, L_b: 4.5 m, M_max: 101.25 kN*m, M_A: 44.297 kN*m, M_B: 75.938 kN*m, M_C: 94.922 kN*m}
  expect: {verdict: computed, M_nx: 364.72 kN*m, C_b: 1.299, L_p: 2209.7 mm, L_r: 6492.1 mm, phi_M_nx: 328.25 kN*m}
  tolerance: 0.01
  printed: {C_b: 1.3, L_p: 2210 mm, L_r: 5520 mm, phi_M_nx: 317.3 kN*m}
  note: "The book takes L_r = pi r_ts sqrt(E / 0.7 F_y), which drops J, in place of eq. 6.2.1.1.2-6."

- id: "7-6c"
  title: "Uniformly loaded 9 m beam, braced at third points"
  # Assumed: 10 kN/m, which only shapes the moment diagram.
  job:
    code: kssc-2014
    check: flexure
    inputs: {section: H-400x200x8x13, E: 210000 MPa, F_y: 275 MPa, J: 3.57e5 mm^4, C_w: 6.501e11 mm^6, L_b: 3 m, M_max: 101.25 kN*m, M_A: 98.438 kN*m, M_B: 101.25 kN*m, M_C: 98.438 kN*m}
  expect: {verdict: computed, M_nx: 344.11 kN*m, C_b: 1.014, L_p: 2209.7 mm, L_r: 6492.1 mm, phi_M_nx: 309.7 kN*m}
  tolerance: 0.01
  printed: {C_b: 1.01, L_p: 2210 mm, L_r: 5520 mm, phi_M_nx: 302.9 kN*m}
  note: "The book takes L_r = pi r_ts sqrt(E / 0.7 F_y), which drops J, in place of eq. 6.2.1.1.2-6."

- id: "7-7a"
  title: "Web shear under a midspan load"
  job:
    code: kssc-2014
    check: shear
    inputs: {section: H-488x300x11x18, E: 210000 MPa, F_y: 345 MPa, V_u: 290 kN}
  expect: {verdict: pass, ratio: 0.261, V_n: 1111.2 kN, phi_V_n: 1111.2 kN}
  tolerance: 0.01
  printed: {verdict: pass, phi_V_n: 1029 kN}
  note: "6.2.1.2.2 takes A_w over the full depth d; the book deducts the flanges."

- id: "8-1a"
  title: "Moment amplification at P/P_e = 0.1"
  # Assumed: the member and its moment; the exercise gives only P/P_e.
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-200x200x8x12, E: 210000 MPa, F_y: 355 MPa, K: 1.0, L: 2 m, L_x: 10 m, C_b: 1.0, P_e1x: 1000 kN, P_uc: 100 kN, method: effective-length, M_ntx: 10 kN*m, C_mx: 1.0}
  expect: {verdict: pass, M_ux: 11.111 kN*m, B_1x: 1.111}
  tolerance: 0.01
  printed: {B_1x: 1.11}

- id: "8-1b"
  title: "Moment amplification at P/P_e = 0.3"
  # Assumed: the member and its moment; the exercise gives only P/P_e.
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-200x200x8x12, E: 210000 MPa, F_y: 355 MPa, K: 1.0, L: 2 m, L_x: 10 m, C_b: 1.0, P_e1x: 1000 kN, P_uc: 300 kN, method: effective-length, M_ntx: 10 kN*m, C_mx: 1.0}
  expect: {verdict: pass, M_ux: 14.286 kN*m, B_1x: 1.429}
  tolerance: 0.01
  printed: {B_1x: 1.43}

- id: "8-1c"
  title: "Moment amplification at P/P_e = 0.5"
  # Assumed: the member and its moment; the exercise gives only P/P_e.
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-200x200x8x12, E: 210000 MPa, F_y: 355 MPa, K: 1.0, L: 2 m, L_x: 10 m, C_b: 1.0, P_e1x: 1000 kN, P_uc: 500 kN, method: effective-length, M_ntx: 10 kN*m, C_mx: 1.0}
  expect: {verdict: pass, M_ux: 20 kN*m, B_1x: 2.0}
  tolerance: 0.01
  printed: {B_1x: 2.0}

- id: "8-1d"
  title: "Moment amplification at P/P_e = 0.7"
  # Assumed: the member and its moment; the exercise gives only P/P_e.
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-200x200x8x12, E: 210000 MPa, F_y: 355 MPa, K: 1.0, L: 2 m, L_x: 10 m, C_b: 1.0, P_e1x: 1000 kN, P_uc: 700 kN, method: effective-length, M_ntx: 10 kN*m, C_mx: 1.0}
  expect: {verdict: fail, M_ux: 33.333 kN*m, B_1x: 3.333}
  tolerance: 0.01
  printed: {B_1x: 3.33}

- id: "8-1e"
  title: "Moment amplification at P/P_e = 0.9"
  # Assumed: the member and its moment; the exercise gives only P/P_e.
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-200x200x8x12, E: 210000 MPa, F_y: 355 MPa, K: 1.0, L: 2 m, L_x: 10 m, C_b: 1.0, P_e1x: 1000 kN, P_uc: 900 kN, method: effective-length, M_ntx: 10 kN*m, C_mx: 1.0}
  expect: {verdict: fail, M_ux: 100 kN*m, B_1x: 10.0}
  tolerance: 0.01
  printed: {B_1x: 10.0}

- id: "8-2a"
  title: "In-plane interaction, 4 m column, high axial load"
  # Assumed: one point on each branch of the curve; short L_y and L_z leave only in-plane column buckling.
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-400x400x13x21, E: 210000 MPa, F_y: 345 MPa, J: 2.73e6 mm^4, C_w: 8.048e12 mm^6, K: 1.0, L: 4 m, L_y: 1 m, L_z: 1 m, C_b: 1.0, P_uc: 3000 kN, M_ux: 500 kN*m}
  expect: {verdict: pass, ratio: 0.8494, interaction: 0.8494, flange_class: noncompact, phi_P_n: 6546.5 kN, phi_M_nx: 1136.3 kN*m}
  tolerance: 0.01
  printed: {flange_class: compact, phi_P_n: 6549 kN, phi_M_nx: 1139 kN*m}
  note: "The flange is noncompact (9.52 > 9.38), so eq. 6.2.1.1.3-1 applies; the book calls it compact."

- id: "8-2b"
  title: "In-plane interaction, 4 m column, low axial load"
  # Assumed: one point on each branch of the curve; short L_y and L_z leave only in-plane column buckling.
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-400x400x13x21, E: 210000 MPa, F_y: 345 MPa, J: 2.73e6 mm^4, C_w: 8.048e12 mm^6, K: 1.0, L: 4 m, L_y: 1 m, L_z: 1 m, C_b: 1.0, P_uc: 1000 kN, M_ux: 900 kN*m}
  expect: {verdict: pass, ratio: 0.8685, interaction: 0.8685, flange_class: noncompact, phi_P_n: 6546.5 kN, phi_M_nx: 1136.3 kN*m}
  tolerance: 0.01
  printed: {flange_class: compact, phi_P_n: 6549 kN, phi_M_nx: 1139 kN*m}
  note: "The flange is noncompact (9.52 > 9.38), so eq. 6.2.1.1.3-1 applies; the book calls it compact."

- id: "8-2c"
  title: "In-plane interaction, 6 m column, high axial load"
  # Assumed: one point on each branch of the curve; short L_y and L_z leave only in-plane column buckling.
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-400x400x13x21, E: 210000 MPa, F_y: 345 MPa, J: 2.73e6 mm^4, C_w: 8.048e12 mm^6, K: 1.0, L: 6 m, L_y: 1 m, L_z: 1 m, C_b: 1.0, P_uc: 3000 kN, M_ux: 500 kN*m}
  expect: {verdict: pass, ratio: 0.8931, interaction: 0.8931, flange_class: noncompact, phi_P_n: 6253.8 kN, L_r: 14647 mm, phi_M_nx: 1075.2 kN*m}
  tolerance: 0.01
  printed: {flange_class: compact, phi_P_n: 6256 kN, L_r: 10454 mm, phi_M_nx: 1029 kN*m}
  note: "The flange is noncompact (9.52 > 9.38), so eq. 6.2.1.1.3-1 applies; the book calls it compact. Its L_r is the short formula without J, and 1029 turns into 1026 in its answer."

- id: "8-2d"
  title: "In-plane interaction, 6 m column, low axial load"
  # Assumed: one point on each branch of the curve; short L_y and L_z leave only in-plane column buckling.
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-400x400x13x21, E: 210000 MPa, F_y: 345 MPa, J: 2.73e6 mm^4, C_w: 8.048e12 mm^6, K: 1.0, L: 6 m, L_y: 1 m, L_z: 1 m, C_b: 1.0, P_uc: 1000 kN, M_ux: 1050 kN*m}
  expect: {verdict: fail, ratio: 1.057, interaction: 1.057, flange_class: noncompact, phi_P_n: 6253.8 kN, L_r: 14647 mm, phi_M_nx: 1075.2 kN*m}
  tolerance: 0.01
  printed: {flange_class: compact, phi_P_n: 6256 kN, L_r: 10454 mm, phi_M_nx: 1029 kN*m}
  note: "The flange is noncompact (9.52 > 9.38), so eq. 6.2.1.1.3-1 applies; the book calls it compact. Its L_r is the short formula without J, and 1029 turns into 1026 in its answer."

- id: "8-3"
  title: "Beam-column in double curvature"
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-400x400x13x21, E: 210000 MPa, F_y: 345 MPa, J: 2.73e6 mm^4, C_w: 8.048e12 mm^6, K: 1.0, L: 5 m, P_uc: 3120 kN, method: effective-length, M_ntx: 256 kN*m, M_1x: 74 kN*m, curvature_x: double, M_max: 256 kN*m, M_A: 8.5 kN*m, M_B: 91 kN*m, M_C: 173.5 kN*m}
  expect: {verdict: pass, ratio: 0.7449, flange_class: noncompact, C_mx: 0.4844, P_e1x: 55232 kN, B_1x: 1.0, C_b: 2.065, phi_P_n: 5729.1 kN, phi_M_nx: 1136.3 kN*m, interaction: 0.7449}
  tolerance: 0.01
  printed: {verdict: pass, flange_class: compact, C_mx: 0.48, P_e1x: 55214 kN, B_1x: 1.0, C_b: 2.1, phi_P_n: 5720 kN, phi_M_nx: 1139 kN*m, interaction: 0.75}
  note: "The flange is noncompact (9.52 > 9.38), so eq. 6.2.1.1.3-1 applies; the book calls it compact."

- id: "8-5"
  title: "Truss chord with a transverse load"
  job:
    code: kssc-2014
    check: member
    inputs: {section: H-200x200x8x12, E: 210000 MPa, F_y: 355 MPa, J: 2.60e5 mm^4, C_w: 1.415e11 mm^6, K: 1.0, L: 5 m, P_uc: 600 kN, method: effective-length, M_ntx: 43.75 kN*m, C_mx: 0.97, M_max: 43.75 kN*m, M_A: 21.875 kN*m, M_B: 43.75 kN*m, M_C: 21.875 kN*m}
  expect: {verdict: pass, ratio: 0.8672, P_e1x: 3909.5 kN, B_1x: 1.146, M_ux: 50.131 kN*m, C_b: 1.316, L_p: 2149.2 mm, L_r: 7891.2 mm, phi_P_n: 996.98 kN, phi_M_nx: 167.9 kN*m, interaction: 0.8672}
  tolerance: 0.01
  printed: {verdict: pass, P_e1x: 3913 kN, B_1x: 1.15, M_ux: 50.31 kN*m, C_b: 1.32, L_p: 2149 mm, L_r: 7871 mm, phi_P_n: 995 kN, phi_M_nx: 168 kN*m, interaction: 0.87}
