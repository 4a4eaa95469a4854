# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice_ply
clause: 9.2.1(3)
title: {ko: 플랜지 이음의 판 한 겹, en: One ply of a flange splice}
# The ply is the outer plate, the pair of inner plates or the flange. It tears out in two like halves, one on each side
# of the web.
apply:
  tension: {clause: element_tension, with: {A_g: A_s, A_n: (width - lines*hole_width)*t, has_holes: true, U: 1}}
  half: {clause: bolt_block, with: {lines: lines/2, edge_distance: free_edge, block_shear.U_bs: 1.0}}
  torn: {clause: block_shear, with: {A_gv: 2*half.A_gv, A_nv: 2*half.A_nv, A_nt: 2*half.A_nt, U_bs: 1.0}}
quantities:
  width: {name: {ko: 판의 전체 폭, en: Whole width of the ply}, unit: mm, typical: [400, 800]}
  free_edge: {name: {ko: 블록 인장면의 연단거리, en: Edge distance across the block}, unit: mm, typical: [40, 80]}
  P_t: {name: {ko: 설계인장력, en: Design tension}, unit: kN, min: 0}
  P_c: {name: {ko: 설계압축력, en: Design compression}, unit: kN, min: 0}
  A_s: {name: {ko: 판의 총단면적, en: Gross area of the ply}, unit: mm^2, value: width*t}
  R_r:
    name: {ko: 이음판의 설계압축강도, en: Design compressive strength of the splice plate}
    unit: kN
    eq: 9.2.1-6
    value: girder_factors.phi_c*F_y*A_s
requirements:
  in_tension: {name: {ko: 이음판의 인장, en: Tension in the plate}, when: P_t > 0, require: P_t <= tension.phi_R_n}
  in_compression: {name: {ko: 이음판의 압축, en: Compression in the plate}, when: P_c > 0, require: P_c <= R_r}
  bearing:
    name: {ko: 볼트구멍의 지압, en: Bearing at the holes}
    require: max(P_t, P_c) <= hole_bearing.phi_R_n_bearing
  block: {name: {ko: 블록전단, en: Block shear}, when: P_t > 0, require: P_t <= torn.phi_R_n}
examples:
  - source: computed from the text, 9.1.3.5 and 9.1.4
    given:
      {bolt: M22, lines: 4, rows: 4, pitch: 75 mm, gauge: 80 mm, end_distance: 40 mm, width: 400 mm, t: 14 mm,
       free_edge: 45 mm, F_y: 315 MPa, F_u: 490 MPa}
    cases:
      - given: {P_t: 1500 kN, P_c: 1600 kN}
        expect: {in_tension: 0.95903, in_compression: 1.0078, bearing: 0.40492, block: 0.76235}
      - given: {P_t: 1700 kN, P_c: 0 kN, lines: 2}
        expect: {in_tension: 1.0708, bearing: 0.86046, block: 1.2218, in_compression: not-applicable}
      - given: {P_t: 1200 kN, pitch: 60 mm, P_c: 0 kN, rows: 2, width: 600 mm, free_edge: 140 mm}
        expect: {in_tension: 0.50391, bearing: 0.75923, block: 0.87815}
      - given: {P_t: 0 kN, P_c: 1650 kN}
        expect: {in_compression: 1.0393, bearing: 0.41758, in_tension: not-applicable, block: not-applicable}
