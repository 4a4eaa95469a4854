# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_column
clause: "4.5"
title: {ko: 교량의 매입형 합성기둥 검토, en: Encased column of a bridge}
apply:
  column:
    clause: steel.encased_column
    with:
      structure: '"bridge"'
      phi_c: factors.phi_c
      composite_buckling.phi_c: phi_c
      encased_tension.phi_t: factors.phi_y
quantities:
  b: encased_section.b
  h: encased_section.h
  phi_c: factors.phi_c_composite
includes: [column, section_thickness, bridge_limit_states]
check:
  needs: [{use: column.encased_strength.phi_P_n, when: column.compressed}]
  results: [column]
  job: {section: H-350x350x12x19, grade: SM490, f_ck: 27 MPa, E_c: 26700 MPa, b: 600 mm, h: 600 mm, bar: D25,
        bars_per_face: 3, bar_inset: 65 mm, F_yr: 400 MPa, tie: D10, tie_spacing: 200 mm, L: 4 m, P_u: 7000 kN}
examples:
  - source: computed from the text, with 200 GPa for the bars
    given: {section: BH-300x300x10x15, b: 500 mm, h: 550 mm, bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_y: 315 MPa,
            F_yr: 400 MPa, f_ck: 27 MPa, E_c: 26700 MPa, tie: D10, tie_spacing: 200 mm, L: 4 m}
    cases:
      - {given: {P_u: 9300 kN}, expect: {phi_P_n: 9353 kN, ratio: 0.99433, verdict: pass}}
      - {given: {P_u: 9400 kN}, expect: {verdict: fail}}
      - {given: {P_ut: 5000 kN}, expect: {phi_P_nt: 5811.8 kN}}
      - {given: {P_u: 5000 kN, b: 600 mm, h: 700 mm}, expect: {verdict: out-of-scope}}
