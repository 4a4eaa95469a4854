# Connections, fatigue, composite members and load combinations under the editions in force.
# The expected values were computed from the text of the standards, by a separate program written without sight of
# the rules. Only the section properties share the engine's geometry.
# A case with a comment follows a declared reading or erratum, which the comment names. Every other one follows the
# text as printed. Bolt areas are those of the nominal diameter, and bar areas those of KS D 3504.

- id: in-force-bolted-joint-1
  title: "F10T M27 in slip on a blasted surface"
  job: {code: kds-14-31-2024, check: bolted-joint, inputs: {joint: slip-critical, bolt_grade: F10T, grade: SM355,
    t: 16 mm, N_s: 1, surface: blasted, bolt: M27, rows: 3, lines: 1, end_distance: 48 mm, edge_distance: 53 mm,
    pitch: 100 mm, V_u: 358 kN}}
  expect: {verdict: pass, ratio: 0.79291, phi_R_n_shear: 515.3 kN, phi_R_n_bearing: 994.9 kN, phi_R_n_slip: 451.5 kN,
    phi_R_n: 451.5 kN}
  tolerance: 0.001

- id: in-force-bolted-joint-2
  title: "F10T M30 on zinc primer in oversize holes"
  job: {code: kds-14-31-2024, check: bolted-joint, inputs: {joint: slip-critical, bolt_grade: F10T, grade: SM460,
    t: 8 mm, N_s: 1, surface: zinc-primer, bolt: M30, rows: 12, lines: 2, hole: oversize, end_distance: 52 mm,
    edge_distance: 60 mm, pitch: 100 mm, gauge: 100 mm, V_u: 1147 kN, T_u: 4402 kN}}
  expect: {verdict: pass, ratio: 0.74934, phi_R_n_shear: 4326 kN, phi_R_n_bearing: 5688.1 kN, phi_R_n_slip: 1530.7 kN,
    phi_R_n: 1530.7 kN, phi_R_n_tension: 9542.6 kN}
  tolerance: 0.001

- id: in-force-bolted-joint-3
  title: "F8T M20 on a descaled surface, slip reduced by tension"
  job: {code: kds-14-31-2024, check: bolted-joint, inputs: {joint: slip-critical, bolt_grade: F8T, grade: HSB460,
    t: 12 mm, N_s: 2, surface: descaled, bolt: M20, rows: 2, lines: 1, edge_type: machined, end_distance: 60 mm,
    edge_distance: 26 mm, pitch: 60 mm, V_u: 115 kN, T_u: 60 kN}}
  expect: {verdict: pass, ratio: 0.93954, phi_R_n_shear: 301.59 kN, phi_R_n_bearing: 505.44 kN, phi_R_n_slip: 122.4 kN,
    phi_R_n: 122.4 kN, phi_R_n_tension: 259.75 kN}
  tolerance: 0.001

- id: in-force-bolted-joint-4
  title: "F13T M22 in slip through two fillers"
  job: {code: kds-14-31-2024, check: bolted-joint, inputs: {joint: slip-critical, bolt_grade: F13T, grade: SM275,
    t: 16 mm, N_s: 2, surface: blasted, bolt: M22, rows: 1, lines: 2, end_distance: 60 mm, edge_distance: 43 mm,
    gauge: 100 mm, t_filler: 10 mm, fillers: 2, V_u: 466 kN}}
  expect: {verdict: fail, ratio: 1.0584, phi_R_n_shear: 556.48 kN, phi_R_n_bearing: 519.55 kN, phi_R_n_slip: 440.3 kN,
    phi_R_n: 440.3 kN}
  tolerance: 0.001

- id: in-force-bolted-joint-5
  title: "Bearing across long slots"
  job: {code: kds-14-31-2024, check: bolted-joint, inputs: {joint: bearing, bolt_grade: F10T, grade: SM355, t: 10 mm,
    N_s: 2, bolt: M27, rows: 2, lines: 1, hole: long-slot-across, edge_type: machined, end_distance: 54 mm,
    edge_distance: 48 mm, pitch: 92.5 mm, V_u: 289 kN}}
  expect: {verdict: pass, ratio: 0.84559, phi_R_n_shear: 687.07 kN, phi_R_n_bearing: 341.77 kN, phi_R_n: 341.77 kN}
  tolerance: 0.001

- id: in-force-bolted-joint-6
  title: "Bolt shear in a joint longer than 800 mm"
  job: {code: kds-14-31-2024, check: bolted-joint, inputs: {joint: bearing, bolt_grade: F10T, grade: HSB460, t: 12 mm,
    N_s: 2, bolt: M24, rows: 12, lines: 1, edge_type: machined, end_distance: 30 mm, edge_distance: 35 mm,
    pitch: 100 mm, threads: excluded, hole_deformation: accepted, V_u: 2320 kN}}
  expect: {verdict: pass, ratio: 0.67037, phi_R_n_shear: 3460.8 kN, phi_R_n_bearing: 4410.4 kN, phi_R_n: 3460.8 kN}
  tolerance: 0.001

- id: in-force-bolted-joint-7
  title: "Tension and shear in a bearing-type joint"
  job: {code: kds-14-31-2024, check: bolted-joint, inputs: {joint: bearing, bolt_grade: F8T, grade: SM355, t: 28 mm,
    N_s: 2, bolt: M22, rows: 3, lines: 1, hole: short-slot-along, end_distance: 43 mm, edge_distance: 75 mm,
    pitch: 55 mm, V_u: 530 kN, T_u: 194 kN}}
  expect: {verdict: fail, ratio: 1.1394, phi_R_n_shear: 547.39 kN, phi_R_n_bearing: 963.14 kN, phi_R_n: 547.39 kN,
    phi_R_n_tension: 170.26 kN}
  tolerance: 0.001

- id: in-force-bolted-joint-8
  title: "End distance 1 mm short of Table 4.1-2"
  job: {code: kds-14-31-2024, check: bolted-joint, inputs: {joint: bearing, bolt_grade: F13T, grade: SM355, t: 16 mm,
    N_s: 2, bolt: M24, rows: 2, lines: 1, end_distance: 41 mm, edge_distance: 60 mm, pitch: 72 mm,
    hole_deformation: accepted, V_u: 529 kN}}
  expect: {verdict: fail, ratio: 0.82727, phi_R_n_shear: 705.73 kN, phi_R_n_bearing: 639.45 kN, phi_R_n: 639.45 kN}
  tolerance: 0.001

- id: in-force-fillet-weld-1
  title: "Building fillet on the strength of stronger weld metal"
  job: {code: kds-14-31-2024, check: fillet-weld, inputs: {grade: SM275, t: 13 mm, s: 6 mm, l: 120 mm, welds: 2,
    F_uw: 480 MPa, P_u: 204 kN}}
  expect: {verdict: fail, ratio: 1.0411, phi_R_n: 195.96 kN, l_e: 108 mm}
  tolerance: 0.001

- id: in-force-fillet-weld-2
  title: "Civil fillet in HSB460, at 0.56 F_u"
  job: {code: kds-14-31-2024, check: fillet-weld, inputs: {grade: HSB460, t: 20 mm, s: 6 mm, l: 72 mm, welds: 2,
    structure: bridge, t_thick: 20 mm, P_u: 102 kN}}
  expect: {verdict: pass, ratio: 0.8031, phi_R_n: 127.01 kN, l_e: 60 mm}
  tolerance: 0.001

- id: in-force-fillet-weld-3
  title: "Civil fillet in HSB690, at 0.45 F_u"
  job: {code: kds-14-31-2024, check: fillet-weld, inputs: {grade: HSB690, t: 19 mm, s: 8 mm, l: 96 mm, welds: 4,
    structure: bridge, t_thick: 19 mm, P_u: 308 kN}}
  expect: {verdict: pass, ratio: 0.63657, phi_R_n: 483.84 kN, l_e: 80 mm}
  tolerance: 0.001

- id: in-force-fillet-weld-4
  title: "End-loaded fillet 250 times its size"
  # Declared: the factor of 4.1-1 multiplies the length less its two ends.
  job: {code: kds-14-31-2024, check: fillet-weld, inputs: {grade: SM355, t: 6 mm, s: 5 mm, l: 1250 mm, welds: 2,
    P_u: 1280 kN}}
  expect: {verdict: pass, ratio: 0.9554, phi_R_n: 1339.8 kN, l_e: 868 mm}
  tolerance: 0.001

- id: in-force-fillet-weld-5
  title: "Civil fillet with no testing, at half strength"
  job: {code: kds-14-31-2024, check: fillet-weld, inputs: {grade: SM355, t: 9 mm, s: 8 mm, l: 240 mm, welds: 2,
    structure: bridge, t_thick: 40 mm, untested: true, P_u: 246 kN}}
  expect: {verdict: pass, ratio: 0.88939, phi_R_n: 276.6 kN, l_e: 224 mm}
  tolerance: 0.001

- id: in-force-fillet-weld-6
  title: "A 6 mm civil fillet is too small once the thicker part is over 20 mm"
  job: {code: kds-14-31-2024, check: fillet-weld, inputs: {grade: SM275, t: 9 mm, s: 6 mm, l: 120 mm, welds: 2,
    structure: bridge, t_thick: 22 mm, P_u: 117 kN}}
  expect: {verdict: fail, ratio: 0.69901, phi_R_n: 167.38 kN, l_e: 108 mm}
  tolerance: 0.001

- id: in-force-groove-weld-1
  title: "Overhead 45 degree bevel, less 3 mm"
  job: {code: kds-14-31-2024, check: groove-weld, inputs: {grade: SM355, t: 38 mm, l_e: 500 mm, penetration: partial,
    force: tension, process: FCAW, position: overhead, groove: bevel-45, groove_depth: 33 mm, P_u: 4150 kN}}
  expect: {verdict: fail, ratio: 1.1763, throat: 30 mm, phi_P_n: 3528 kN, phi_V_n: 3307.5 kN}
  tolerance: 0.001

- id: in-force-groove-weld-2
  title: "Flare V groove"
  job: {code: kds-14-31-2024, check: groove-weld, inputs: {grade: SM275, t: 10 mm, l_e: 500 mm, penetration: partial,
    force: fitted-compression, process: GMAW, groove: flare-V, r_flare: 12 mm, V_u: 632 kN}}
  expect: {verdict: pass, ratio: 0.76606, throat: 9 mm, phi_P_n: 885.6 kN, phi_V_n: 825 kN}
  tolerance: 0.001

- id: in-force-groove-weld-3
  title: "Civil partial penetration in compression"
  job: {code: kds-14-31-2024, check: groove-weld, inputs: {grade: HSB460, t: 10 mm, l_e: 500 mm, penetration: partial,
    force: compression, process: SMAW, groove: V-60, groove_depth: 5 mm, structure: bridge, t_thick: 10 mm,
    P_u: 1140 kN}}
  expect: {verdict: fail, ratio: 1.0556, throat: 5 mm, phi_P_n: 1080 kN, phi_V_n: 630 kN}
  tolerance: 0.001

- id: in-force-groove-weld-4
  title: "Civil complete penetration in shear"
  job: {code: kds-14-31-2024, check: groove-weld, inputs: {grade: SM420, t: 60 mm, l_e: 500 mm, penetration: complete,
    structure: bridge, V_u: 6520 kN}}
  expect: {verdict: pass, ratio: 0.87073, throat: 60 mm, phi_P_n: 10800 kN, phi_V_n: 7488 kN}
  tolerance: 0.001

- id: in-force-connection-element-1
  title: "Block shear between the lines"
  job: {code: kds-14-31-2024, check: connection-element, inputs: {grade: SM355, t: 12 mm, force: tension, b: 210 mm,
    bolt: M30, rows: 1, lines: 2, end_distance: 52 mm, edge_distance: 55 mm, gauge: 100 mm, U_bs: 1,
    block: between-lines, R_u: 461 kN}}
  expect: {verdict: pass, ratio: 0.95379, phi_R_n_yield: 805.14 kN, phi_R_n_rupture: 635.04 kN,
    phi_R_n_block: 483.34 kN, phi_R_n: 483.34 kN}
  tolerance: 0.001

- id: in-force-connection-element-2
  title: "Plate in shear with short slots"
  job: {code: kds-14-31-2024, check: connection-element, inputs: {grade: HSB690, t: 16 mm, force: shear, b: 376 mm,
    bolt: M22, rows: 4, lines: 1, hole: short-slot-across, edge_type: machined, end_distance: 38 mm,
    edge_distance: 28 mm, pitch: 100 mm, U_bs: 1, R_u: 1760 kN}}
  expect: {verdict: fail, ratio: 1.1084, phi_R_n_yield: 2490.6 kN, phi_R_n_rupture: 1612.8 kN, phi_R_n_block: 1587.8 kN,
    phi_R_n: 1587.8 kN}
  tolerance: 0.001

- id: in-force-connection-element-3
  title: "Plate in compression beyond KL/r of 25"
  job: {code: kds-14-31-2024, check: connection-element, inputs: {grade: SM355, t: 20 mm, force: compression, b: 150 mm,
    L: 400 mm, K: 1.2, R_u: 446 kN}}
  expect: {verdict: pass, ratio: 0.77498, phi_R_n: 575.5 kN}
  tolerance: 0.001

- id: in-force-concentrated-force-1
  title: "Crippling over a long end bearing"
  job: {code: kds-14-31-2024, check: concentrated-force, inputs: {section: H-488x300x11x18, grade: SHN355,
    r_fillet: 26 mm, force: compression, N: 150 mm, end_distance: 130 mm, sidesway: prevented, R_u: 494 kN}}
  expect: {verdict: pass, ratio: 0.82592, phi_R_n_yield: 1015.3 kN, phi_R_n_crippling: 598.12 kN, phi_R_n: 598.12 kN}
  tolerance: 0.001

- id: in-force-concentrated-force-2
  title: "Sidesway buckling of the web"
  job: {code: kds-14-31-2024, check: concentrated-force, inputs: {section: H-600x200x11x17, grade: SHN355,
    r_fillet: 22 mm, force: compression, N: 150 mm, end_distance: 3000 mm, sidesway: possible, l: 10000 mm,
    rotation: restrained, M_u: 459 kN*m, R_u: 634 kN}}
  expect: {verdict: fail, ratio: 1.0111, phi_R_n_yield: 1347.2 kN, phi_R_n_crippling: 1083.5 kN,
    phi_R_n_sidesway: 627.05 kN, phi_R_n: 627.05 kN}
  tolerance: 0.001

- id: in-force-concentrated-force-3
  title: "Both flanges loaded"
  job: {code: kds-14-31-2024, check: concentrated-force, inputs: {section: H-350x175x7x11, grade: SHN355,
    r_fillet: 14 mm, force: compression, N: 100 mm, end_distance: 3000 mm, loaded: both-flanges, R_u: 178 kN}}
  expect: {verdict: pass, ratio: 0.83478, phi_R_n_yield: 559.12 kN, phi_R_n_crippling: 456.68 kN,
    phi_R_n_buckling: 213.23 kN, phi_R_n: 213.23 kN}
  tolerance: 0.001

- id: in-force-panel-zone-1
  title: "Panel with its deformation analysed, under a high axial force"
  job: {code: kds-14-31-2024, check: panel-zone, inputs: {section: H-400x400x13x21, grade: SM355, r_fillet: 22 mm,
    P_u: 6080 kN, deformation_analysed: true, d_b: 400 mm, V_u: 1320 kN}}
  expect: {verdict: fail, ratio: 1.1642, phi_R_v: 1133.8 kN}
  tolerance: 0.001

- id: in-force-column-base-1
  title: "Plain concrete, partly loaded"
  job: {code: kds-14-31-2024, check: column-base, inputs: {N: 500 mm, B: 500 mm, f_ck: 24 MPa, N_support: 900 mm,
    B_support: 900 mm, P_u: 4250 kN}}
  expect: {verdict: pass, ratio: 0.84175, phi_P_p: 5049 kN}
  tolerance: 0.001

- id: in-force-column-base-2
  title: "Grade 4.6 rods in tension and shear"
  job: {code: kds-14-31-2024, check: column-base, inputs: {N: 500 mm, B: 300 mm, f_ck: 24 MPa, B_support: 700 mm,
    anchors: 8, d_anchor: 20 mm, bolt_grade: "4.6", V_u: 151 kN, T_u: 268 kN, anchor_span: 250 mm}}
  expect: {verdict: pass, ratio: 0.59291, phi_P_p: 1683 kN}
  tolerance: 0.001

- id: in-force-fatigue-1
  title: "Detail 7.2, an angle with shear lag, on the slope of 1/5"
  job: {code: kds-14-31-2024, check: fatigue, inputs: {detail: "7.2", gamma: 1, x_connection: 35 mm,
    L_connection: 150 mm, N: 190000000, Delta_f: 10.2 MPa}}
  expect: {verdict: pass, ratio: 0.74419, category: E, Delta_F_n: 17.878 MPa}
  tolerance: 0.001

- id: in-force-fatigue-2
  title: "Detail 7.3 over 12 mm, infinite life"
  job: {code: kds-14-31-2024, check: fatigue, inputs: {detail: "7.3", gamma: 1, t_member: 13 mm, Delta_f: 6.24 MPa}}
  expect: {verdict: pass, ratio: 0.69333, category: E', Delta_F_n: 9 MPa}
  tolerance: 0.001

- id: in-force-fatigue-3
  title: "Detail 5.4, cracking from the root"
  job: {code: kds-14-31-2024, check: fatigue, inputs: {detail: "5.4", gamma: 1, t_p: 20 mm, w: 10 mm, N: 1200000,
    Delta_f: 41.9 MPa}}
  expect: {verdict: pass, ratio: 0.87897, category: C, Delta_F_n: 47.669 MPa}
  tolerance: 0.001

- id: in-force-fatigue-4
  title: "F10T bolt beyond N_TH"
  # Declared: the slope for bolts stays 1/3, which meets Table 4.1-3.
  job: {code: kds-14-31-2024, check: fatigue, inputs: {detail: "9.2", gamma: 1, bolt_grade: F10T, N: 2800000,
    Delta_f: 49.7 MPa}}
  expect: {verdict: pass, ratio: 0.69479, category: F10T, Delta_F_n: 71.533 MPa}
  tolerance: 0.001

- id: in-force-composite-beam-1
  title: "Partial action, two weak studs in a rib"
  job: {code: kds-14-31-2024, check: composite-beam, inputs: {section: H-400x200x8x13, grade: SM355, r_fillet: 16 mm,
    f_ck: 30 MPa, E_c: 27000 MPa, L: 6000 mm, spacing: 1800 mm, deck: perpendicular, studs: 30, t_c: 90 mm,
    stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 115 mm, h_r: 50 mm, w_r: 60 mm, e_mid_ht: 30 mm,
    studs_per_rib: 2, M_u: 455 kN*m}}
  expect: {verdict: pass, ratio: 0.6357, b_e: 1500 mm, Q_n: 57.84 kN, V_prime: 1735.2 kN, phi_M_n: 715.74 kN*m}
  tolerance: 0.001

- id: in-force-composite-beam-2
  title: "Edge beam with channel anchors"
  job: {code: kds-14-31-2024, check: composite-beam, inputs: {section: H-600x200x11x17, grade: SM275, r_fillet: 22 mm,
    f_ck: 21 MPa, E_c: 27000 MPa, L: 9000 mm, spacing: 1800 mm, deck: none, studs: 20, t_c: 120 mm, anchor: channel,
    t_f_anchor: 7.5 mm, t_w_anchor: 5 mm, L_a: 100 mm, slab_edge: 300 mm, M_u: 1130 kN*m}}
  expect: {verdict: fail, ratio: 1.0307, b_e: 1200 mm, Q_n: 225.9 kN, V_prime: 2570.4 kN, phi_M_n: 1096.3 kN*m}
  tolerance: 0.001

- id: in-force-composite-beam-3
  title: "Negative moment with slab bars"
  job: {code: kds-14-31-2024, check: composite-beam, inputs: {section: H-400x200x8x13, grade: SHN355, r_fillet: 16 mm,
    f_ck: 24 MPa, E_c: 27000 MPa, deck: none, studs: 20, t_c: 200 mm, stud_diameter: 19 mm, F_u_stud: 400 MPa,
    stud_height: 100 mm, M_u: -463 kN*m, A_r: 2000 mm^2, F_yr: 400 MPa, bar_depth: 35 mm, L_b: 0 mm}}
  expect: {verdict: pass, ratio: 0.7282, Q_n: 85.059 kN, phi_M_n: 635.82 kN*m}
  tolerance: 0.001

- id: in-force-encased-column-1
  title: "Core over 450 MPa, where only the confined concrete counts"
  job: {code: kds-14-31-2024, check: encased-column, inputs: {section: H-300x300x10x15, grade: HSB460, r_fillet: 18 mm,
    b: 600 mm, h: 700 mm, f_ck: 24 MPa, E_c: 26000 MPa, bar: D25, bars_per_face: 4, bar_inset: 70 mm, F_yr: 500 MPa,
    tie: D10, tie_spacing: 120 mm, L: 5000 mm, P_u: 7910 kN}}
  expect: {verdict: pass, ratio: 0.89403, P_no: 13978 kN, P_e: 34478 kN, C_1: 0.15788, phi_P_n: 8847.6 kN}
  tolerance: 0.001

- id: in-force-filled-column-1
  title: "Compact round tube, with confinement"
  job: {code: kds-14-31-2024, check: filled-column, inputs: {f_ck: 35 MPa, E_c: 26000 MPa, L: 5000 mm, t_des: 12 mm,
    section: P-508x12, grade: SNT460E, P_u: 12500 kN}}
  expect: {verdict: fail, ratio: 1.0945, wall_class: compact, P_no: 16857 kN, P_e: 69391 kN, C_2: 1.2821,
    phi_P_n: 11421 kN}
  tolerance: 0.001

- id: in-force-filled-column-2
  title: "Noncompact round tube"
  # Declared: eq. 4.4-11 takes the limits of Table 4.3-1.
  job: {code: kds-14-31-2024, check: filled-column, inputs: {f_ck: 24 MPa, E_c: 32000 MPa, L: 5000 mm, t_des: 6 mm,
    section: P-508x6, grade: SNT460E, P_u: 4570 kN}}
  expect: {verdict: pass, ratio: 0.80862, wall_class: noncompact, P_no: 8053 kN, P_e: 50739 kN, C_2: 1.1574,
    phi_P_n: 5651.6 kN}
  tolerance: 0.001

- id: in-force-filled-column-3
  title: "Slender box"
  job: {code: kds-14-31-2024, check: filled-column, inputs: {f_ck: 60 MPa, E_c: 26000 MPa, L: 5000 mm, t_des: 5.58 mm,
    section: B-500x400x6, grade: SM460, r_corner: 12 mm, P_u: 8080 kN}}
  expect: {verdict: fail, ratio: 1.1437, wall_class: slender, P_no: 10535 kN, P_e: 39394 kN, C_2: 0.85,
    phi_P_n: 7064.8 kN}
  tolerance: 0.001

- id: in-force-building-loads-1
  title: "Strength with a reduced live load and earth pressure"
  job: {code: kds-41-12-00-2022, check: load-combination, inputs: {D: 100, L: 90, L_r: -300, W: 330, R: -170, F: -230,
    H: -280, limit_state: strength, permanent_H: true, reduce_L: true, L_0: 4 kN/m^2}}
  expect: {verdict: computed, U_max: 243.0, U_min: -973.0}
  tolerance: 0.001

- id: in-force-building-loads-2
  title: "Allowable stress"
  job: {code: kds-41-12-00-2022, check: load-combination, inputs: {D: 100, L: 320, L_r: 380, S: 350, W: 360, F: 150,
    limit_state: allowable-stress}}
  expect: {verdict: computed, U_max: 950.5, U_min: -174.0}
  tolerance: 0.001

- id: in-force-bridge-loads-1
  title: "Road, the strength envelope"
  job: {code: kds-24-12-11-2021, check: load-combination, inputs: {bridge: road, DC: 1000, DW: 380, LL: 380, IM: 20,
    WS: 130, PL: -310, GD: 170, IC: 300, FR: 300, gamma_SD: 1, structure: substructure-effective,
    limit_state: strength}}
  expect: {verdict: computed, U_max: 3010.0, U_min: 589.0}
  tolerance: 0.001

- id: in-force-bridge-loads-2
  title: "Rail, strength V"
  job: {code: kds-24-12-11-2021, check: load-combination, inputs: {bridge: rail, DC: 1000, LL: 220, IM: -80, WS: 350,
    WL: -160, TU: 10, LS: 310, CF: 230, EQ: -270, structure: segmental, limit_state: strength, combination: strength-V}}
  expect: {verdict: computed, U_max: 2768.5, U_min: 327.0}
  tolerance: 0.001
