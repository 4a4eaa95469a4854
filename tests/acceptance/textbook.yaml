# Exercises of a steel design textbook. `expect` was recomputed from the standard's text by a model, apart from this
# program; `printed` is the book's own figure, and is never tested. `tolerance` is relative.

- id: "3-4"
  title: "Factored column load"
  job:
    code: kssc-practice
    check: load-combination
    inputs: {P_D: 400 kN, P_L: 180 kN, P_Lr: 90 kN, P_S: 80 kN}
  expect: {verdict: computed, P_u1: 560 kN, P_u2: 813 kN, P_u3: 804 kN, P_u4: 705 kN, P_u: 813 kN}
  tolerance: 0.01
  printed: {P_u1: 560 kN, P_u2: 813 kN, P_u3: 804 kN, P_u4: 705 kN, P_u: 813 kN}

- id: "3-5"
  title: "Nominal strength needed"
  job:
    code: kssc-practice
    check: load-combination
    inputs: {P_D: 400 kN, P_L: 180 kN, P_Lr: 90 kN, P_S: 80 kN, phi: 0.9}
  expect: {verdict: computed, P_n_req: 903.33 kN}
  tolerance: 0.01
  printed: {P_n_req: 903.3 kN}

- id: "4-1"
  title: "Two side fillet welds"
  job:
    code: kssc-2014
    check: fillet-weld
    inputs: {F_u: 490 MPa, F_uw: 490 MPa, welds: 2, s: 6 mm, l: 90 mm, P_u: 140 kN}
  expect: {verdict: pass, ratio: 0.969, phi_R_n: 144.47 kN, l_req: 87.586 mm, l_e: 78 mm}
  tolerance: 0.01
  printed: {verdict: pass, l_req: 87.6 mm, l_e: 78 mm}

- id: "4-2"
  title: "Slip-critical lap joint, single shear"
  job:
    code: kssc-2014
    check: bolted-joint
    inputs: {joint: slip-critical, bolt: M20, bolt_grade: F10T, hole: standard, threads: excluded, T_o: 165 kN, mu: 0.5, N_s: 1, rows: 2, lines: 2, pitch: 70 mm, end_distance: 40 mm, t: 10 mm, F_u: 410 MPa}
  expect: {verdict: computed, phi_R_n_slip: 330 kN, phi_R_n_shear: 471.24 kN, phi_R_n_bearing: 509.22 kN, phi_R_n: 330 kN}
  tolerance: 0.01
  printed: {phi_R_n_slip: 330 kN, phi_R_n_shear: 471 kN, phi_R_n_bearing: 509.2 kN, phi_R_n: 330 kN}

- id: "4-4a"
  title: "Bearing-type bolts in tension and shear"
  # Assumed: the layout of the eight bolts and the plate; hole bearing does not govern.
  job:
    code: kssc-2014
    check: bolted-joint
    inputs: {joint: bearing, bolt: M22, bolt_grade: F10T, hole: standard, threads: included, N_s: 1, rows: 4, lines: 2, pitch: 80 mm, end_distance: 50 mm, t: 20 mm, F_u: 490 MPa, V_u: 313.05 kN, T_u: 626.1 kN}
  expect: {verdict: pass, ratio: 0.3825, phi_R_n_shear: 912.32 kN, f_v: 102.94 MPa, F_nt_prime: 717.65 MPa, phi_R_n_tension: 1636.8 kN}
  tolerance: 0.01
  printed: {verdict: pass, f_v: 102.9 MPa, F_nt_prime: 717.8 MPa, phi_R_n_tension: 1636.6 kN}

- id: "4-4b"
  title: "Brace fillet welds"
  job:
    code: kssc-2014
    check: fillet-weld
    inputs: {F_u: 490 MPa, F_uw: 490 MPa, welds: 2, s: 10 mm, l: 250 mm, P_u: 700 kN}
  expect: {verdict: pass, ratio: 0.9859, phi_R_n: 710.01 kN, l_req: 246.76 mm}
  tolerance: 0.01
  printed: {verdict: pass, l_req: 247 mm}

- id: "4-5"
  title: "Bracket welded on both faces"
  job:
    code: kssc-practice
    check: bracket-weld
    inputs: {F_u: 490 MPa, F_uw: 490 MPa, welds: 2, s: 10 mm, l: 400 mm, e: 300 mm, P_u: 170 kN}
  expect: {verdict: pass, ratio: 0.7016, f_b: 151.37 MPa, f_v: 31.955 MPa, f_r: 154.7 MPa, phi_F_nw: 220.5 MPa}
  tolerance: 0.01
  printed: {verdict: pass, f_b: 151.4 MPa, f_v: 31.9 MPa, f_r: 154.7 MPa, phi_F_nw: 220.5 MPa}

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

- id: "5-6c"
  title: "Block shear at both toes of the angle"
  # Assumed: the angle is entered unfolded, as a flat plate.
  job:
    code: kssc-2014
    check: connection-element
    inputs: {force: tension, t: 8 mm, b: 232 mm, F_y: 275 MPa, F_u: 410 MPa, bolt: M20, rows: 3, lines: 2, pitch: 70 mm, gauge: 122 mm, end_distance: 50 mm, edge_distance: 55 mm, block: both-edges, U_bs: 1.0}
  expect: {verdict: computed, A_gv_block: 3040 mm^2, A_nv_block: 2160 mm^2, A_nt_block: 704 mm^2, phi_R_n_block: 592.68 kN}
  tolerance: 0.01
  printed: {A_gv_block: 3040 mm^2, A_nv_block: 2160 mm^2, A_nt_block: 704 mm^2, phi_R_n_block: 593 kN}

- id: "5-6d"
  title: "Bolts of the angle"
  # Assumed: threads; slip governs.
  job:
    code: kssc-2014
    check: bolted-joint
    inputs: {joint: slip-critical, bolt: M20, bolt_grade: F10T, hole: standard, threads: included, T_o: 165 kN, mu: 0.5, N_s: 1, rows: 3, lines: 2, pitch: 70 mm, end_distance: 50 mm, t: 8 mm, F_u: 410 MPa}
  expect: {verdict: computed, phi_R_n_shear: 565.49 kN, phi_R_n_bearing: 702.58 kN, phi_R_n: 495 kN, phi_R_n_slip: 495 kN}
  tolerance: 0.01
  printed: {phi_R_n_slip: 495 kN}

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

- id: "7-7b"
  title: "Web under a midspan load"
  # Assumed: the distance to the end (any value above d), and braced flanges.
  job:
    code: kssc-2014
    check: concentrated-force
    inputs: {section: H-488x300x11x18, E: 210000 MPa, F_y: 345 MPa, force: compression, sidesway: prevented, N: 150 mm, end_distance: 3 m, R_u: 580 kN}
  expect: {verdict: pass, ratio: 0.5093, phi_R_n_crippling: 1138.7 kN, phi_R_n: 1138.7 kN, phi_R_n_yield: 1404.2 kN}
  tolerance: 0.01
  printed: {verdict: pass, phi_R_n_yield: 1404 kN}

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

- id: "9-1a"
  title: "Effective width and plastic neutral axis"
  # Assumed: 120 mm studs, since the book's 110 mm break a detailing limit (see 9-3c).
  job:
    code: kds-41-30-20-2022
    check: composite-beam
    inputs: {section: H-250x125x6x9, E: 210000 MPa, F_y: 275 MPa, f_ck: 24 MPa, E_c: 27000 MPa, t_c: 65 mm, h_r: 75 mm, L: 6 m, spacing: 2.5 m, deck: perpendicular, w_r: 150 mm, stud_diameter: 19 mm, stud_height: 120 mm, F_u_stud: 400 MPa, studs_per_rib: 1, e_mid_ht: 65.5 mm, studs: 13}
  expect: {verdict: computed, b_e: 1500 mm, y_p: 356.16 mm}
  tolerance: 0.01
  printed: {b_e: 1500 mm, y_p: 356 mm}

- id: "9-1b"
  title: "Transformed section"
  job:
    code: kssc-practice
    check: composite-inertia
    inputs: {section: H-250x125x6x9, E: 210000 MPa, F_y: 275 MPa, f_ck: 24 MPa, E_c: 27000 MPa, t_c: 65 mm, h_r: 75 mm, b_e: 1500 mm}
  expect: {verdict: computed, y_0: 303.79 mm, I_tr: 2.0146e8 mm^4}
  tolerance: 0.01
  printed: {y_0: 303.7 mm, I_tr: 2.00e8 mm^4}
  note: "The last term of the book's I_tr has 304.7 mm for y_0 = 303.7 mm."

- id: "9-2a"
  title: "Stud strength and number"
  # Assumed: 120 mm studs, since the book's 110 mm break a detailing limit (see 9-3c).
  job:
    code: kds-41-30-20-2022
    check: composite-beam
    inputs: {section: H-250x125x6x9, E: 210000 MPa, F_y: 275 MPa, f_ck: 24 MPa, E_c: 27000 MPa, t_c: 65 mm, h_r: 75 mm, L: 6 m, spacing: 2.5 m, deck: perpendicular, w_r: 150 mm, stud_diameter: 19 mm, stud_height: 120 mm, F_u_stud: 400 MPa, studs_per_rib: 1, e_mid_ht: 65.5 mm, studs: 8}
  expect: {verdict: computed, V_prime: 680.47 kN, V_prime_full: 1035.5 kN, Q_n: 85.059 kN, studs_full: 13, sum_Q_n: 680.47 kN}
  tolerance: 0.01
  printed: {V_prime_full: 1036.8 kN, Q_n: 85.1 kN, studs_full: 13, sum_Q_n: 680.8 kN}

- id: "9-2b"
  title: "Effective moment of inertia with eight studs"
  job:
    code: kssc-practice
    check: composite-inertia
    inputs: {section: H-250x125x6x9, E: 210000 MPa, F_y: 275 MPa, f_ck: 24 MPa, E_c: 27000 MPa, t_c: 65 mm, h_r: 75 mm, b_e: 1500 mm, sum_Q_n: 680.47 kN}
  expect: {verdict: computed, I_eff: 1.7099e8 mm^4}
  tolerance: 0.01
  printed: {I_eff: 1.69748e8 mm^4}
  note: "The book carries its I_tr over from 9-1."

- id: "9-3a"
  title: "Fully composite beam"
  # Assumed: 120 mm studs, since the book's 110 mm break a detailing limit (see 9-3c). Also that 13 studs fit: ribs at 300 mm would offer only 10 places.
  job:
    code: kds-41-30-20-2022
    check: composite-beam
    inputs: {section: H-250x125x6x9, E: 210000 MPa, F_y: 275 MPa, f_ck: 24 MPa, E_c: 27000 MPa, t_c: 65 mm, h_r: 75 mm, L: 6 m, spacing: 2.5 m, deck: perpendicular, w_r: 150 mm, stud_diameter: 19 mm, stud_height: 120 mm, F_u_stud: 400 MPa, studs_per_rib: 1, e_mid_ht: 65.5 mm, studs: 13, M_u: 109.8 kN*m}
  expect: {verdict: pass, ratio: 0.4749, M_n: 256.9 kN*m, phi_M_n: 231.21 kN*m}
  tolerance: 0.01
  printed: {verdict: pass, M_n: 257.2 kN*m, phi_M_n: 231.5 kN*m}

- id: "9-3b"
  title: "Partially composite beam"
  # Assumed: 120 mm studs, since the book's 110 mm break a detailing limit (see 9-3c).
  job:
    code: kds-41-30-20-2022
    check: composite-beam
    inputs: {section: H-250x125x6x9, E: 210000 MPa, F_y: 275 MPa, f_ck: 24 MPa, E_c: 27000 MPa, t_c: 65 mm, h_r: 75 mm, L: 6 m, spacing: 2.5 m, deck: perpendicular, w_r: 150 mm, stud_diameter: 19 mm, stud_height: 120 mm, F_u_stud: 400 MPa, studs_per_rib: 1, e_mid_ht: 65.5 mm, studs: 8, M_u: 109.8 kN*m}
  expect: {verdict: pass, ratio: 0.5642, y_p: 244.84 mm, M_n: 216.23 kN*m, phi_M_n: 194.6 kN*m}
  tolerance: 0.01
  printed: {verdict: pass, M_n: 201.2 kN*m, phi_M_n: 181.1 kN*m}
  note: "The book's short formula puts the slab force at mid-depth of the topping; the plastic stress block of 4.1.1.2 is 22 mm deep and sits at the top."

- id: "9-3c"
  title: "Partially composite beam with the book's 110 mm studs"
  job:
    code: kds-41-30-20-2022
    check: composite-beam
    inputs: {section: H-250x125x6x9, E: 210000 MPa, F_y: 275 MPa, f_ck: 24 MPa, E_c: 27000 MPa, t_c: 65 mm, h_r: 75 mm, L: 6 m, spacing: 2.5 m, deck: perpendicular, w_r: 150 mm, stud_diameter: 19 mm, stud_height: 110 mm, F_u_stud: 400 MPa, studs_per_rib: 1, e_mid_ht: 65.5 mm, studs: 8, M_u: 109.8 kN*m}
  expect: {verdict: fail, ratio: 0.5642, phi_M_n: 194.6 kN*m}
  tolerance: 0.01
  printed: {verdict: pass}
  note: "The studs stand 35 mm above the deck; 4.1.3.2 asks for 38 mm. Strength is adequate."

- id: "9-4a"
  title: "Encased column with the stated section"
  # Assumed: the twelve bars are evenly spaced.
  job:
    code: kds-41-30-20-2022
    check: encased-column
    inputs: {section: H-400x400x13x21, E: 210000 MPa, F_y: 345 MPa, f_ck: 24 MPa, E_c: 27000 MPa, b: 700 mm, h: 700 mm, bar: D29, bars_per_face: 4, bar_inset: 68 mm, F_yr: 400 MPa, E_sr: 200000 MPa, tie: D13, tie_spacing: 300 mm, K: 1.0, L: 5 m, P_u: 14200 kN}
  expect: {verdict: fail, ratio: 1.058, C_1: 0.1907, EI_eff: 1.8988e14 N*mm^2, A_s: 21869 mm^2, P_no: 20021 kN, P_e: 74963 kN, phi_P_n: 13428 kN}
  tolerance: 0.01
  printed: {verdict: pass, A_s: 34600 mm^2, P_no: 24153.4 kN, P_e: 103841 kN, phi_P_n: 16452.5 kN}
  note: "The book computes with 400x400x20x35 plates, not the stated section, and puts all twelve bars 282 mm from the axis. The stated section fails with either I_sr."

- id: "9-4b"
  title: "Encased column with the section and I_sr of the solution"
  job:
    code: kds-41-30-20-2022
    check: encased-column
    inputs: {section: BH-400x400x20x35, E: 210000 MPa, F_y: 345 MPa, f_ck: 24 MPa, E_c: 27000 MPa, b: 700 mm, h: 700 mm, bar: D29, bars_per_face: 4, bar_inset: 68 mm, F_yr: 400 MPa, E_sr: 200000 MPa, tie: D13, tie_spacing: 300 mm, K: 1.0, L: 5 m, P_u: 14200 kN, I_sr: 6.1329e8 mm^4}
  expect: {verdict: pass, ratio: 0.8635, C_1: 0.2435, A_s: 34600 mm^2, P_no: 24153 kN, EI_eff: 2.6482e14 N*mm^2, P_e: 1.0455e5 kN, phi_P_n: 16445 kN}
  tolerance: 0.01
  printed: {verdict: pass, A_s: 34600 mm^2, P_no: 24153.4 kN, EI_eff: 2.63033e14 N*mm^2, P_e: 103841 kN, phi_P_n: 16452.5 kN}

- id: "9-5"
  title: "Concrete-filled pipe"
  job:
    code: kds-41-30-20-2022
    check: filled-column
    inputs: {section: P-600x14, E: 210000 MPa, F_y: 355 MPa, t_des: 14 mm, f_ck: 24 MPa, E_c: 27000 MPa, K: 1.0, L: 6.5 m}
  expect: {verdict: computed, wall_class: compact, C_2: 1.33, C_3: 0.7823, P_no: 17352 kN, P_e: 80231 kN, phi_P_n: 11888 kN}
  tolerance: 0.01
  printed: {wall_class: compact, C_2: 1.275, C_3: 0.78, P_no: 17011.7 kN, P_e: 80280 kN, phi_P_n: 11685.2 kN}
  note: "The book's confinement factor is an older one, 1 + 1.8 t F_y / (D f_ck) capped at 1.5; eq. 4.1-10 has 1.56, the core diameter and no cap."

- id: "10-1a"
  title: "Beam flange splice force"
  # Assumed: the fillet radius, as this size is not in the KS tables.
  job:
    code: kssc-practice
    check: flange-splice
    inputs: {member: beam, section: H-600x300x12x20, r_fillet: 28 mm, F_y: 265 MPa, M_u: 350 kN*m}
  expect: {verdict: computed, P_fu_load: 603.45 kN, P_fu_min: 946.81 kN, P_fu: 946.81 kN}
  tolerance: 0.01
  printed: {P_fu_load: 603.4 kN, P_fu_min: 923 kN, P_fu: 923 kN}
  note: "The book takes Z_x of H-588x300x12x20."

- id: "10-1b"
  title: "Beam flange splice bolts"
  # Assumed: layout, end distance and threads; t is both plates together. Slip governs.
  job:
    code: kssc-2014
    check: bolted-joint
    inputs: {joint: slip-critical, bolt: M22, bolt_grade: F10T, hole: standard, threads: included, T_o: 200 kN, mu: 0.5, N_s: 2, rows: 2, lines: 2, pitch: 60 mm, end_distance: 40 mm, t: 18 mm, F_u: 410 MPa, V_u: 946.81 kN}
  expect: {verdict: fail, ratio: 1.184, bolts_req: 6, phi_R_n_slip: 800 kN, phi_R_n: 800 kN}
  tolerance: 0.01
  printed: {verdict: fail, phi_R_n_slip: 800 kN, phi_R_n: 800 kN}

- id: "10-1c"
  title: "Beam flange splice plates"
  # Assumed: b and lines add up the outer and the two inner plates.
  job:
    code: kssc-2014
    check: connection-element
    inputs: {force: tension, t: 9 mm, b: 500 mm, F_y: 275 MPa, F_u: 410 MPa, bolt: M22, lines: 4, block: none, R_u: 946.81 kN}
  expect: {verdict: pass, ratio: 0.8501, phi_R_n: 1113.8 kN, phi_R_n_yield: 1113.8 kN, phi_R_n_rupture: 1118.1 kN}
  tolerance: 0.01
  printed: {verdict: pass, phi_R_n_yield: 1113.8 kN, phi_R_n_rupture: 1118.1 kN}

- id: "10-2a"
  title: "Column flange splice force, ends in contact"
  job:
    code: kssc-practice
    check: flange-splice
    inputs: {member: column, section: H-400x400x13x21, F_y: 345 MPa, P_u: 3000 kN, M_u: 200 kN*m, contact_share: 0.5}
  expect: {verdict: computed, P_fu_load: 1680 kN, P_fu_min: 2608.2 kN, P_fu: 1304.1 kN}
  tolerance: 0.01
  printed: {P_fu_load: 1680 kN, P_fu_min: 2608 kN, P_fu: 1304 kN}

- id: "10-2b"
  title: "Column flange splice bolts"
  # Assumed: layout, end distance and threads; t is both plates together. Slip governs.
  job:
    code: kssc-2014
    check: bolted-joint
    inputs: {joint: slip-critical, bolt: M20, bolt_grade: F10T, hole: standard, threads: included, T_o: 165 kN, mu: 0.5, N_s: 2, rows: 4, lines: 2, pitch: 60 mm, end_distance: 40 mm, t: 12 mm, F_u: 490 MPa, V_u: 1304.1 kN}
  expect: {verdict: pass, ratio: 0.988, bolts_req: 8, phi_R_n_slip: 1320 kN, phi_R_n: 1320 kN}
  tolerance: 0.01
  printed: {verdict: pass, phi_R_n_slip: 1320 kN, phi_R_n: 1320 kN}

- id: "10-2c"
  title: "Column flange splice plates"
  # Assumed: K and L, so that KL/r <= 25 as the solution takes for granted; b adds up the three plates.
  job:
    code: kssc-2014
    check: connection-element
    inputs: {force: compression, t: 6 mm, b: 700 mm, E: 210000 MPa, F_y: 355 MPa, F_u: 490 MPa, K: 0.5, L: 80 mm, R_u: 1304.1 kN}
  expect: {verdict: pass, ratio: 0.9718, phi_R_n: 1341.9 kN}
  tolerance: 0.01
  printed: {verdict: pass, phi_R_n: 1341 kN}

- id: "10-3a"
  title: "Double-angle web connection, bolts"
  # Assumed: threads, and a machine-cut cope (30 mm is too little for a sheared edge).
  job:
    code: kssc-2014
    check: bolted-joint
    inputs: {joint: slip-critical, bolt: M22, bolt_grade: F10T, hole: standard, threads: included, T_o: 200 kN, mu: 0.5, N_s: 2, rows: 4, lines: 1, pitch: 70 mm, end_distance: 30 mm, t: 8 mm, F_u: 410 MPa, edge_type: machined, V_u: 250 kN}
  expect: {verdict: pass, ratio: 0.5646, phi_R_n_shear: 912.32 kN, phi_R_n_bearing: 442.8 kN, phi_R_n: 442.8 kN, bolts_req: 3, phi_R_n_slip: 800 kN}
  tolerance: 0.01
  printed: {verdict: pass, phi_R_n_slip: 800 kN}

- id: "10-3b"
  title: "Coped beam web"
  # Assumed: a machine-cut cope.
  job:
    code: kssc-2014
    check: connection-element
    inputs: {force: shear, t: 8 mm, F_y: 275 MPa, F_u: 410 MPa, bolt: M22, lines: 1, b: 400 mm, rows: 4, pitch: 70 mm, end_distance: 30 mm, edge_distance: 50 mm, edge_type: machined, block: one-edge, U_bs: 1.0, R_u: 250 kN}
  expect: {verdict: pass, ratio: 0.7722, phi_R_n: 323.74 kN, phi_R_n_yield: 528 kN, phi_R_n_rupture: 448.7 kN, A_gv_block: 1920 mm^2, A_nv_block: 1248 mm^2, A_nt_block: 304 mm^2, phi_R_n_block: 323.74 kN}
  tolerance: 0.01
  printed: {verdict: pass, phi_R_n_yield: 475 kN, phi_R_n_rupture: 448.7 kN, A_gv_block: 1920 mm^2, A_nv_block: 1248 mm^2, A_nt_block: 304 mm^2, phi_R_n_block: 323.7 kN}
  note: "9.1.4.2 gives phi = 1.00 for shear yielding; the book uses 0.9."

- id: "10-5a"
  title: "Base plate of the solution"
  job:
    code: kssc-practice
    check: base-plate
    inputs: {section: H-350x350x12x19, F_y: 345 MPa, f_ck: 21 MPa, B_support: 2 m, N_support: 2 m, P_u: 4000 kN, B: 450 mm, N: 450 mm, t: 35 mm}
  expect: {verdict: pass, ratio: 0.8512, phi_P_p: 4699 kN, m: 58.75 mm, n: 85 mm, l: 87.5 mm, t_req: 31.211 mm}
  tolerance: 0.01
  printed: {verdict: pass, phi_P_p: 4699 kN, m: 58.8 mm, n: 85 mm, l: 87.5 mm, t_req: 31.2 mm}

- id: "10-5b"
  title: "Base plate of the answer line, which differs from the solution"
  job:
    code: kssc-practice
    check: base-plate
    inputs: {section: H-350x350x12x19, F_y: 345 MPa, f_ck: 21 MPa, B_support: 2 m, N_support: 2 m, P_u: 4000 kN, B: 500 mm, N: 500 mm, t: 37 mm}
  expect: {verdict: pass, ratio: 0.9109, phi_P_p: 5801.2 kN, l: 110 mm, t_req: 35.313 mm}
  tolerance: 0.01
  printed: {verdict: pass}

- id: "11-1a"
  title: "Balanced angle welds, weld metal alone"
  # Assumed: base metal as strong as the weld metal, so that the latter governs as the exercise asks.
  job:
    code: kssc-practice
    check: angle-weld
    inputs: {section: L-120x120x8, x_bar: 32.4 mm, s: 8 mm, F_uw: 420 MPa, P_u: 300 kN, F_u: 420 MPa}
  expect: {verdict: computed, P_heel: 219 kN, P_toe: 81 kN, l_heel_req: 222.92 mm, l_toe_req: 92.531 mm}
  tolerance: 0.01
  printed: {P_heel: 219 kN, P_toe: 81 kN, l_heel_req: 222.9 mm, l_toe_req: 92.53 mm}

- id: "11-1b"
  title: "The toe weld as detailed"
  job:
    code: kssc-2014
    check: fillet-weld
    inputs: {s: 8 mm, l: 100 mm, welds: 1, t_edge: 8 mm, F_u: 410 MPa, F_uw: 420 MPa, P_u: 81 kN}
  expect: {verdict: fail, ratio: 0.9333, phi_R_n: 86.789 kN, l_req: 94.397 mm}
  tolerance: 0.01
  printed: {verdict: pass, l_req: 92.53 mm}
  note: "9.1.2.2.2(2) allows a 6 mm fillet at most along an 8 mm edge. Table 9.1.2.4-1 takes the base metal's 410 MPa, where the exercise asks for the weld metal's 420 MPa."

- id: "11-3"
  title: "Gusset plate on its Whitmore width"
  # Assumed: three bolts make up the 100 mm length.
  job:
    code: kssc-practice
    check: gusset-plate
    inputs: {t: 9 mm, F_y: 275 MPa, F_u: 410 MPa, bolt: M16, rows: 3, lines: 1, pitch: 50 mm}
  expect: {verdict: computed, b_e: 115.47 mm, phi_R_n_yield: 257.21 kN, phi_R_n_rupture: 269.75 kN, phi_R_n: 257.21 kN}
  tolerance: 0.01
  printed: {b_e: 115.5 mm, phi_R_n_yield: 257.3 kN, phi_R_n_rupture: 269.8 kN, phi_R_n: 257.3 kN}
