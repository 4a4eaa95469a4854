# Members under KDS 14 31:2024, mostly on the branches that changed from 2014.
# The values were computed by a separate script, written from the 2024 text and its errata without sight of the rules.
# Only the raw section properties and the KS sizes are the program's. Where the text is open, the script was afterwards
# brought to the reading that docs/errata.md declares; a comment names it in each case that rests on one. All girders
# take the declared phi_f = 1.0. Slips of the script that the comparison showed, as in the f_n of R_h, were mended.

- id: 2024-tension-1
  title: "Plate on longitudinal welds, case 4"
  # Declared reading: the plate is lapped on one face.
  job: {code: kds-14-31-2024, check: tension, inputs: {section: PL-40x260, grade: SM460, connected: longitudinal-welds,
    l_1: 160 mm, l_2: 140 mm, w: 260 mm, L: 2 m, P_u: 1870 kN}}
  expect: {verdict: pass, ratio: 0.9713, A_n: 10400 mm^2, U: 0.43301, phi_P_n: 1925.2 kN}
  tolerance: 0.001

- id: 2024-tension-2
  title: "Angle on longitudinal welds, case 4"
  job: {code: kds-14-31-2024, check: tension, inputs: {section: L-150x150x19, grade: SM420,
    connected: longitudinal-welds, l_1: 240 mm, l_2: 160 mm, w: 150 mm, L: 2 m, P_u: 1330 kN}}
  expect: {verdict: pass, ratio: 0.9725, A_n: 5338.1 mm^2, U: 0.65691, phi_P_n: 1367.6 kN}
  tolerance: 0.001

- id: 2024-tension-3
  title: "Channel welded at its heels, case 4"
  job: {code: kds-14-31-2024, check: tension, inputs: {section: C-180x75x7x10.5, grade: SHN460,
    connected: longitudinal-welds, l_1: 340 mm, l_2: 340 mm, w: 180 mm, L: 2 m, P_u: 1030 kN}}
  expect: {verdict: fail, ratio: 1.0335, A_n: 2719.7 mm^2, U: 0.85721, phi_P_n: 996.65 kN}
  tolerance: 0.001

- id: 2024-tension-4
  title: "Angle with case 8"
  job: {code: kds-14-31-2024, check: tension, inputs: {section: L-150x100x9, grade: SM355, connected_leg: short,
    connected: one-leg, bolt: M16, rows: 4, lines: 1, pitch: 75 mm, L: 2 m, P_u: 713 kN}}
  expect: {verdict: fail, ratio: 1.1991, A_n: 2022.5 mm^2, U: 0.8, phi_P_n: 594.6 kN}
  tolerance: 0.001

- id: 2024-tension-5
  title: "Angle whose U is the share of the connected area"
  # Declared reading: the ratio of areas is a floor on U, and leaves out fillets.
  job: {code: kds-14-31-2024, check: tension, inputs: {section: L-150x100x12, grade: SM355, connected_leg: short,
    connected: one-leg, l: 60 mm, transverse_weld: true, L: 2 m, P_u: 391 kN}}
  expect: {verdict: pass, ratio: 0.9432, A_n: 2855.9 mm^2, U: 0.39497, phi_P_n: 414.54 kN}
  tolerance: 0.001

- id: 2024-tension-6
  title: "Welded H whose U is the share of its flanges"
  # Declared reading: the ratio of areas is a floor on U, and leaves out fillets.
  job: {code: kds-14-31-2024, check: tension, inputs: {section: BH-1300x200x20x8, grade: SM355, connected: flanges,
    l_1: 380 mm, l_2: 100 mm, L: 2 m, P_u: 1140 kN}}
  expect: {verdict: pass, ratio: 0.9694, A_n: 28880 mm^2, U: 0.1108, phi_P_n: 1176 kN}
  tolerance: 0.001

- id: 2024-tension-7
  title: "Slotted box on one gusset, case 6"
  # Declared reading: the gusset lies along the depth H.
  job: {code: kds-14-31-2024, check: tension, inputs: {section: B-125x75x2.3, r_corner: 4.6 mm, grade: SRT355,
    connected: gusset, l: 168 mm, slot: 12 mm, L: 2 m, P_u: 231 kN}}
  expect: {verdict: pass, ratio: 0.9734, A_n: 773 mm^2, U: 0.81864, phi_P_n: 237.3 kN}
  tolerance: 0.001

- id: 2024-compression-8
  title: "Rolled H with a slender web"
  job: {code: kds-14-31-2024, check: compression, inputs: {section: H-346x174x6x9, grade: SHN460, L: 2700 mm,
    P_u: 1350 kN}}
  expect: {verdict: fail, ratio: 1.0245, F_cr: 293.1 MPa, phi_P_n: 1317.7 kN}
  tolerance: 0.001

- id: 2024-compression-9
  title: "Welded H with slender plates"
  job: {code: kds-14-31-2024, check: compression, inputs: {section: BH-950x500x12x14, grade: SM420, L: 2800 mm,
    P_u: 5320 kN}}
  expect: {verdict: pass, ratio: 0.9749, F_cr: 396.68 MPa, phi_P_n: 5457 kN}
  tolerance: 0.001

- id: 2024-compression-10
  title: "Slender welded H in torsional buckling"
  job: {code: kds-14-31-2024, check: compression, inputs: {section: BH-650x550x20x12, grade: SM420, L: 4700 mm,
    L_y: 2350 mm, P_u: 6930 kN}}
  expect: {verdict: pass, ratio: 0.9689, F_cr: 368.66 MPa, phi_P_n: 7152.5 kN}
  tolerance: 0.001

- id: 2024-compression-11
  title: "Singly symmetric H with slender plates"
  job: {code: kds-14-31-2024, check: compression, inputs: {shape: BH, d: 450 mm, t_w: 12 mm, b_f_top: 300 mm,
    t_f_top: 12 mm, b_f_bot: 250 mm, t_f_bot: 32 mm, grade: SM460, L: 1400 mm, L_y: 700 mm, P_u: 6150 kN}}
  expect: {verdict: pass, ratio: 0.9674, F_cr: 434.95 MPa, phi_P_n: 6357.5 kN}
  tolerance: 0.001

- id: 2024-compression-12
  title: "Tee with a slender stem, eq. 4.2-9"
  job: {code: kds-14-31-2024, check: compression, inputs: {section: CT-404x302x16x30, grade: SHN355, L: 4800 mm,
    L_y: 2400 mm, P_u: 3580 kN}}
  expect: {verdict: pass, ratio: 0.9796, F_cr: 276.51 MPa, phi_P_n: 3654.5 kN}
  tolerance: 0.001

- id: 2024-compression-13
  title: "Channel in flexural-torsional buckling"
  job: {code: kds-14-31-2024, check: compression, inputs: {section: C-300x90x10x15.5, grade: SM355, L: 900 mm,
    L_y: 450 mm, P_u: 1580 kN}}
  expect: {verdict: pass, ratio: 0.9703, F_cr: 324.57 MPa, phi_P_n: 1628.4 kN}
  tolerance: 0.001

- id: 2024-compression-14
  title: "Double angle with welded connectors, eq. 4.2-17"
  job: {code: kds-14-31-2024, check: compression, inputs: {section: 2L-150x90x9, grade: SN355, L: 3100 mm, a: 1240 mm,
    connectors: welded, P_u: 635 kN}}
  expect: {verdict: fail, ratio: 1.1940, F_cr: 141.07 MPa, phi_P_n: 531.83 kN}
  tolerance: 0.001

- id: 2024-compression-15
  title: "Slender double angle with snug bolts, eq. 4.2-15"
  job: {code: kds-14-31-2024, check: compression, inputs: {shape: 2L, b_l: 150 mm, b_s: 150 mm, t: 4 mm, grade: SM275,
    L: 5300 mm, a: 1790 mm, connectors: snug, P_u: 104 kN}}
  expect: {verdict: fail, ratio: 1.0984, F_cr: 47.376 MPa, phi_P_n: 94.687 kN}
  tolerance: 0.001

- id: 2024-compression-16
  title: "Angle of a planar truss held by its short leg"
  job: {code: kds-14-31-2024, check: compression, inputs: {section: L-125x90x10, grade: SHN460, L: 3200 mm,
    truss: planar, connected_leg: short, P_u: 130 kN}}
  expect: {verdict: pass, ratio: 0.9645, F_cr: 73.041 MPa, phi_P_n: 134.79 kN}
  tolerance: 0.001

- id: 2024-compression-17
  title: "Slender angle of a space truss"
  job: {code: kds-14-31-2024, check: compression, inputs: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 6 mm, grade: SM355,
    L: 900 mm, truss: space, P_u: 209 kN}}
  expect: {verdict: fail, ratio: 1.0178, F_cr: 216.73 MPa, phi_P_n: 205.34 kN}
  tolerance: 0.001

- id: 2024-compression-18
  title: "Thin angle in flexural-torsional buckling"
  # Declared reading: twist is checked on the gross area.
  job: {code: kds-14-31-2024, check: compression, inputs: {section: L-125x75x7, grade: SHN460, L: 600 mm, truss: none,
    P_u: 305 kN}}
  expect: {verdict: pass, ratio: 0.9298, F_cr: 267.64 MPa, phi_P_n: 328.01 kN}
  tolerance: 0.001

- id: 2024-compression-19
  title: "Box with slender walls"
  job: {code: kds-14-31-2024, check: compression, inputs: {section: B-250x150x6, grade: SRT450, L: 3000 mm,
    P_u: 1240 kN}}
  expect: {verdict: pass, ratio: 0.9698, F_cr: 364.78 MPa, phi_P_n: 1278.6 kN}
  tolerance: 0.001

- id: 2024-compression-20
  title: "Thin pipe, eq. 4.2-24"
  job: {code: kds-14-31-2024, check: compression, inputs: {section: P-1016x6, grade: SGT355, L: 27400 mm, P_u: 3030 kN}}
  expect: {verdict: fail, ratio: 1.0331, F_cr: 232.85 MPa, phi_P_n: 2932.9 kN}
  tolerance: 0.001

- id: 2024-flexure-21
  title: "Tee with a noncompact stem in compression, eq. 4.3-60"
  job: {code: kds-14-31-2024, check: flexure, inputs: {section: CT-124x124x5x8, grade: SM355, L_b: 2990 mm, C_b: 1.32,
    M_ux: -6.36 kN*m}}
  expect: {verdict: fail, ratio: 1.0344, phi_M_nx: 6.1482 kN*m}
  tolerance: 0.001

- id: 2024-flexure-22
  title: "Tee with a slender stem in compression, eq. 4.3-61"
  job: {code: kds-14-31-2024, check: flexure, inputs: {section: CT-400x300x14x26, grade: HSA650, L_b: 5310 mm,
    M_ux: -229 kN*m}}
  expect: {verdict: fail, ratio: 1.0667, phi_M_nx: 214.69 kN*m}
  tolerance: 0.001

- id: 2024-flexure-23
  title: "Double angle with its web legs in compression, 1.5 M_y"
  job: {code: kds-14-31-2024, check: flexure, inputs: {section: 2L-60x60x6, grade: SM355, L_b: 0 mm, C_b: 1.32,
    M_ux: -5.16 kN*m}}
  expect: {verdict: fail, ratio: 1.0186, phi_M_nx: 5.0659 kN*m}
  tolerance: 0.001

- id: 2024-flexure-24
  title: "Double angle whose web legs buckle"
  # Declared reading: the web legs buckle as those of a single angle.
  job: {code: kds-14-31-2024, check: flexure, inputs: {section: 2L-150x90x9, grade: SM420, L_b: 0 mm, M_ux: -42.8 kN*m}}
  expect: {verdict: fail, ratio: 1.0229, phi_M_nx: 41.842 kN*m}
  tolerance: 0.001

- id: 2024-flexure-25
  title: "Singly symmetric H with a small compression flange"
  job: {code: kds-14-31-2024, check: flexure, inputs: {shape: BH, d: 650 mm, t_w: 10 mm, b_f_top: 500 mm,
    t_f_top: 20 mm, b_f_bot: 300 mm, t_f_bot: 25 mm, grade: SM275, L_b: 0 mm, M_ux: -1300 kN*m}}
  expect: {verdict: fail, ratio: 1.0427, phi_M_nx: 1246.8 kN*m}
  tolerance: 0.001

- id: 2024-flexure-26
  title: "Singly symmetric H whose tension flange yields"
  # Declared reading: the cap on M_p takes the lesser modulus.
  job: {code: kds-14-31-2024, check: flexure, inputs: {shape: BH, d: 1300 mm, t_w: 9 mm, b_f_top: 400 mm,
    t_f_top: 20 mm, b_f_bot: 250 mm, t_f_bot: 16 mm, grade: SN355, L_b: 1950 mm, M_ux: 2880 kN*m}}
  expect: {verdict: pass, ratio: 0.9853, phi_M_nx: 2922.9 kN*m}
  tolerance: 0.001

- id: 2024-flexure-27
  title: "Box with a slender flange"
  job: {code: kds-14-31-2024, check: flexure, inputs: {section: B-400x400x4.5, r_corner: 11.25 mm, grade: SRT355,
    L_b: 32540 mm, M_ux: 190 kN*m}}
  expect: {verdict: fail, ratio: 1.0300, phi_M_nx: 184.46 kN*m}
  tolerance: 0.001

- id: 2024-flexure-28
  title: "Stiffened web that only eq. 4.3-81 admits"
  job: {code: kds-14-31-2024, check: flexure, inputs: {section: BH-1700x700x8x45, grade: SM460, a: 2250 mm, L_b: 3 m,
    M_ux: 18200 kN*m}}
  expect: {verdict: pass, ratio: 0.8910, phi_M_nx: 20426 kN*m}
  tolerance: 0.001

- id: 2024-shear-29
  title: "Stem of a tee, h being its whole depth"
  job: {code: kds-14-31-2024, check: shear, inputs: {section: CT-298x199x10x15, grade: SHN460, V_u: 651 kN}}
  expect: {verdict: fail, ratio: 1.0179, phi_V_n: 639.54 kN}
  tolerance: 0.001

- id: 2024-shear-30
  title: "Slender leg of an angle"
  # Declared reading: C_v follows from k_v = 1.2.
  job: {code: kds-14-31-2024, check: shear, inputs: {shape: L, b_l: 125 mm, b_s: 94 mm, t: 4 mm, grade: SM420,
    V_u: 99.3 kN}}
  expect: {verdict: fail, ratio: 1.0156, phi_V_n: 97.776 kN}
  tolerance: 0.001

- id: 2024-shear-31
  title: "Tension field in an interior panel"
  job: {code: kds-14-31-2024, check: shear, inputs: {section: BH-1450x550x14x25, grade: SM460, a: 2580 mm,
    tension_field: true, panel: interior, V_u: 3460 kN}}
  expect: {verdict: fail, ratio: 1.0290, phi_V_n: 3362.6 kN}
  tolerance: 0.001

- id: 2024-member-32
  title: "Beam-column with reduced stiffness in B_1"
  job: {code: kds-14-31-2024, check: member, inputs: {section: H-390x300x10x16, grade: SM420, L: 2700 mm, P_uc: 2410 kN,
    M_ntx: 352 kN*m}}
  expect: {verdict: pass, ratio: 0.9252, B_1x: 1.0282}
  tolerance: 0.001

- id: 2024-member-33
  title: "Tee in tension and flexure"
  job: {code: kds-14-31-2024, check: member, inputs: {section: CT-62.5x60x6x8, grade: SHN355, L: 2100 mm, U: 0.85,
    P_ut: 161 kN, M_ux: -0.893 kN*m}}
  expect: {verdict: fail, ratio: 1.0289}
  tolerance: 0.001

- id: 2024-member-34
  title: "Angle in compression and flexure about a principal axis"
  # Declared reading: the three terms of eq. 4.4-4 add at one point.
  job: {code: kds-14-31-2024, check: member, inputs: {section: L-50x50x6, grade: SM275, L: 1400 mm, truss: none,
    P_uc: 30.3 kN, axes: principal, M_ntx: -0.469 kN*m}}
  expect: {verdict: fail, ratio: 1.0005, B_1x: 1.218}
  tolerance: 0.001

- id: 2024-plate-girder-35
  title: "Unstiffened web, R_b with eq. 4.3-123b"
  job: {code: kds-14-31-2024, check: plate-girder, inputs: {b_f_top: 500 mm, t_f_top: 28 mm, D: 3000 mm, t_w: 23 mm,
    b_f_bot: 550 mm, t_f_bot: 38 mm, grade: HSB460, spans: continuous, alignment: straight, composite: false,
    M_D1: -11200 kN*m, M_D2: -3300 kN*m, M_LL: -13700 kN*m, L_b: 10000 mm}}
  expect: {verdict: pass, ratio: 0.9705, D_c: 1398.4 mm, F_nc: 318.63 MPa}
  tolerance: 0.001

- id: 2024-plate-girder-36
  title: "Stiffened web over a pier, R_b by eq. 4.3-121"
  job: {code: kds-14-31-2024, check: plate-girder, inputs: {b_f_top: 550 mm, t_f_top: 25 mm, D: 2600 mm, t_w: 12 mm,
    b_f_bot: 750 mm, t_f_bot: 34 mm, grade: HSB690, spans: continuous, alignment: straight, b_s: 2400 mm, t_s: 280 mm,
    haunch: 50 mm, n: 8, f_ck: 35 MPa, A_rt: 6500 mm^2, A_rb: 3000 mm^2, c_rt: 60 mm, c_rb: 230 mm, F_yr: 400 MPa,
    M_D1: -14400 kN*m, M_D2: -4750 kN*m, M_LL: -19800 kN*m, stiffener_level: 1870 mm, d_0: 2600 mm, panel: interior,
    L_b: 5000 mm}}
  expect: {verdict: fail, ratio: 1.0278, D_c: 1288.8 mm, F_nc: 482.32 MPa}
  tolerance: 0.001

- id: 2024-plate-girder-37
  title: "Stiffened hybrid girder, eq. 4.3-124b"
  job: {code: kds-14-31-2024, check: plate-girder, inputs: {b_f_top: 550 mm, t_f_top: 23 mm, D: 2700 mm, t_w: 10 mm,
    b_f_bot: 650 mm, t_f_bot: 40 mm, F_y_top: 460 MPa, F_y_bot: 460 MPa, F_yw: 355 MPa, spans: continuous,
    alignment: straight, composite: false, M_D1: -7740 kN*m, M_D2: -3020 kN*m, M_LL: -12600 kN*m,
    stiffener_level: 2290 mm, d_0: 2700 mm, panel: interior, L_b: 6500 mm}}
  expect: {verdict: fail, ratio: 1.0278, D_c: 1069.8 mm, R_h: 0.9783, F_nc: 397.96 MPa}
  tolerance: 0.001

- id: 2024-plate-girder-38
  title: "Stiffener near the neutral axis, R_b by eq. 4.3-122"
  job: {code: kds-14-31-2024, check: plate-girder, inputs: {b_f_top: 600 mm, t_f_top: 37 mm, D: 2900 mm, t_w: 12 mm,
    b_f_bot: 500 mm, t_f_bot: 33 mm, grade: HSB460, spans: continuous, alignment: straight, b_s: 3200 mm, t_s: 280 mm,
    haunch: 50 mm, n: 8, f_ck: 30 MPa, A_rt: 6500 mm^2, A_rb: 3000 mm^2, c_rt: 60 mm, c_rb: 230 mm, F_yr: 400 MPa,
    M_D1: -6300 kN*m, M_D2: -2240 kN*m, M_LL: -9350 kN*m, stiffener_level: 1370 mm, d_0: 2900 mm, panel: interior,
    L_b: 9000 mm}}
  expect: {verdict: pass, ratio: 0.9736, D_c: 1746.2 mm, F_nc: 262.14 MPa}
  tolerance: 0.001

- id: 2024-plate-girder-39
  title: "Stiffened web in positive bending, eq. 4.3-125b"
  job: {code: kds-14-31-2024, check: plate-girder, inputs: {b_f_top: 500 mm, t_f_top: 21 mm, D: 3000 mm, t_w: 11 mm,
    b_f_bot: 800 mm, t_f_bot: 40 mm, grade: HSB460, spans: continuous, alignment: straight, b_s: 2800 mm, t_s: 240 mm,
    haunch: 50 mm, n: 8, f_ck: 30 MPa, M_D1: 8250 kN*m, M_D2: 3170 kN*m, M_LL: 13200 kN*m, stiffener_level: 440 mm,
    d_0: 3000 mm, panel: interior, L_b: 11500 mm}}
  expect: {verdict: pass, ratio: 0.4755, D_c: 1496.1 mm, D_p: 1095 mm}
  tolerance: 0.001

- id: 2024-plate-girder-40
  title: "Web that eq. 4.3-144 keeps out of Appendix A"
  job: {code: kds-14-31-2024, check: plate-girder, inputs: {b_f_top: 250 mm, t_f_top: 16 mm, D: 1200 mm, t_w: 12 mm,
    b_f_bot: 300 mm, t_f_bot: 20 mm, grade: HSB460, spans: continuous, alignment: straight, composite: false,
    M_D1: 1470 kN*m, M_D2: 441 kN*m, M_LL: 1840 kN*m, L_b: 3000 mm, C_b: 1.3, use_appendix: true, skew: 0 deg}}
  expect: {verdict: fail, ratio: 1.0274, D_c: 650.33 mm, F_nc: 452.35 MPa}
  tolerance: 0.001

- id: 2024-plate-girder-41
  title: "Appendix A with flanges of 460 MPa"
  # Declared reading: Appendix A keeps its own lambda_rw.
  job: {code: kds-14-31-2024, check: plate-girder, inputs: {b_f_top: 650 mm, t_f_top: 40 mm, D: 2000 mm, t_w: 22 mm,
    b_f_bot: 650 mm, t_f_bot: 34 mm, grade: HSB460, spans: continuous, alignment: straight, b_s: 2800 mm, t_s: 280 mm,
    haunch: 50 mm, n: 8, f_ck: 35 MPa, A_rt: 5000 mm^2, A_rb: 3000 mm^2, c_rt: 60 mm, c_rb: 230 mm, F_yr: 400 MPa,
    M_D1: -10000 kN*m, M_D2: -3460 kN*m, M_LL: -14400 kN*m, L_b: 5000 mm, use_appendix: true, skew: 0 deg}}
  expect: {verdict: pass, ratio: 0.9695, D_c: 1140 mm, M_nc: 28736 kN*m}
  tolerance: 0.001

- id: 2024-plate-girder-42
  title: "Compact composite section of 460 MPa"
  job: {code: kds-14-31-2024, check: plate-girder, inputs: {b_f_top: 600 mm, t_f_top: 45 mm, D: 1700 mm, t_w: 20 mm,
    b_f_bot: 600 mm, t_f_bot: 37 mm, grade: HSB460, spans: continuous, alignment: straight, b_s: 2400 mm, t_s: 280 mm,
    haunch: 50 mm, n: 8, f_ck: 30 MPa, M_D1: 11300 kN*m, M_D2: 3080 kN*m, M_LL: 12800 kN*m, L_b: 12000 mm}}
  expect: {verdict: pass, ratio: 0.8357, D_c: 603.21 mm, D_p: 368.29 mm, M_p: 35137 kN*m, M_n: 32522 kN*m}
  tolerance: 0.001
