# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_truss
clause: 4.9.3
covers: [4.9.3.3]
title: {ko: 합성트러스 검토(단면은 하현재), en: Composite truss (the section is its bottom chord)}
apply:
  on_top_chord: {clause: stud_details, with: {t_base: t_top_chord, over_web: over_web}}
  top_chord_plate: {clause: stud_on_flange, with: {t_base: t_top_chord}}
quantities:
  t_top_chord: {name: {ko: 스터드를 용접하는 상현재의 판두께, en: Thickness of the top chord under the studs}, unit: mm}
  over_web: stud_on_flange.over_web
includes:
  - dimensions
  - steel_strengths
  - composite_general
  - composite_materials
  - truss_general
  - truss_chords
  - net_area
  - slab
  - on_top_chord
  - top_chord_plate
  - anchor_layout
  - construction_stage
  - steels
requirements:
  webs:
    name: {ko: 웨브재는 composite-truss-web으로 따로 검토한다, en: Each web member is checked by composite-truss-web}
    kind: manual
    clause: 4.9.3.2
check:
  needs: [truss_chords.phi_M_n]
  results:
    - slab_width.b_e
    - stud_strength.Q_n
    - truss_chords.a
    - truss_chords.d_e
    - truss_chords.phi_M_n_yield
    - truss_chords.phi_M_n_rupture
    - truss_chords.phi_M_n_crushing
    - truss_chords.phi_M_n_studs
    - truss_chords.phi_M_n
    - construction_stage.f_ck_composite
  job: {section: 2L-100x100x10, grade: SM355, d_j: 900 mm, y_bc: 28.2 mm, t_top_chord: 10 mm, L: 15 m, spacing: 3 m,
        f_ck: 24 MPa, E_c: 27000 MPa, t_c: 75 mm, deck: perpendicular, h_r: 75 mm, w_r: 150 mm, stud_diameter: 19 mm,
        stud_height: 120 mm, F_u_stud: 400 MPa, e_mid_ht: 60 mm, studs: 20, M_u: 800 kN*m}
examples:
  - source: computed from the text
    given: {section: 2L-100x100x10, A_g: 3800 mm^2, grade: SM355, d_j: 900 mm, y_bc: 28 mm, t_top_chord: 10 mm, L: 15 m,
            spacing: 3 m, f_ck: 24 MPa, E_c: 27000 MPa, t_c: 75 mm, deck: perpendicular, h_r: 75 mm, w_r: 150 mm,
            stud_diameter: 19 mm, stud_height: 120 mm, F_u_stud: 400 MPa, e_mid_ht: 60 mm, studs: 20, M_u: 800 kN*m}
    cases:
      - expect: {b_e: 3000 mm, Q_n: 85.0586 kN, a: 23.3391 mm, d_e: 1010.33 mm, phi_M_n_yield: 1226.64 kN*m,
                 phi_M_n_rupture: 1410.93 kN*m, phi_M_n_crushing: 3941.80 kN*m, phi_M_n_studs: 1546.87 kN*m,
                 phi_M_n: 1226.64 kN*m, ratio: 0.652187, verdict: pass}
      - {given: {M_u: 1250 kN*m}, expect: {ratio: 1.01904, verdict: fail}}
      - {given: {A_n: 2800 mm^2}, expect: {phi_M_n: 1039.63 kN*m}}
      - {given: {e_mid_ht: 40 mm, studs: 12}, expect: {Q_n: 68.0469 kN, phi_M_n: 742.498 kN*m, verdict: fail}}
      - {given: {studs: 7, M_u: 400 kN*m}, expect: {truss_chords.least_studs: fail, verdict: fail}}
      - {given: {t_top_chord: 7.5 mm}, expect: {verdict: fail}}
      - {given: {t_top_chord: 7.5 mm, over_web: false}, expect: {verdict: fail}}
      - {given: {t_top_chord: 7.5 mm, over_web: true}, expect: {verdict: pass}}
      - {given: {t_top_chord: 7.5 mm, over_web: true, studs_per_rib: 2}, expect: {verdict: fail}}
      - {given: {stud_height: 110 mm}, expect: {verdict: fail}}
      - {given: {t_c: 48 mm, stud_height: 100 mm, h_r: 60 mm}, expect: {verdict: fail}}
      - {given: {structure: bridge}, expect: {verdict: out-of-scope}}
