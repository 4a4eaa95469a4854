# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_beam_column
title: {ko: 휨과 축력을 받는 매입형 합성부재 검토, en: Encased member under flexure and axial force}
quantities:
  # Here b and h are the sizes of the concrete, not those of a plate or a web.
  b: encased_section.b
  h: encased_section.h
includes:
  - dimensions
  - steel_strengths
  - encased_limits
  - {use: encased_flexure, when: M_ux != 0 or M_uy != 0}
  - {use: effective_length, when: composite_interaction.P_uc > 0}
  - composite_interaction
  - composite_shear
  - steels
check:
  needs: [F_y]
  results:
    - composite_interaction.phi_P_n
    - composite_interaction.phi_M_nx
    - composite_interaction.phi_M_ny
    - {use: composite_interaction.interaction, when: composite_interaction.is_combined}
    - {use: composite_shear.phi_V_n, when: V_u != 0}
  job: {section: H-300x300x10x15, grade: SM490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm, bar: D25,
        bars_per_face: 2, bar_inset: 65 mm, F_yr: 400 MPa, tie: D10, tie_spacing: 250 mm, flexure_basis: composite,
        L: 4 m, P_uc: 4000 kN, M_ux: 250 kN*m, V_u: 150 kN}
examples:
  - source: computed from the text, by strips
    given: {section: H-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, b: 500 mm, h: 600 mm, bar: D25, bars_per_face: 3,
            bar_inset: 60 mm, F_yr: 400 MPa, E_c: 28000 MPa, L: 4 m, tie: D10, tie_spacing: 250 mm,
            flexure_basis: composite}
    cases:
      - given: {P_uc: 4000 kN, M_ux: 400 kN*m, V_u: 150 kN}
        expect: {verdict: pass, ratio: 0.901888, phi_P_n: 7725.15 kN, phi_M_nx: 925.689 kN*m, phi_M_ny: 719.556 kN*m,
                 phi_V_n: 567 kN, encased_flexure.anchors: manual}
      - {given: {P_uc: 4000 kN, M_ux: 400 kN*m, M_uy: 100 kN*m}, expect: {verdict: fail, ratio: 1.02542}}
      - given: {interaction_by: section, P_uc: 4000 kN, M_ux: 400 kN*m, M_uy: 100 kN*m}
        expect: {verdict: pass, interaction: 0.571085}
      - {given: {M_uy: 100 kN*m, V_u: 580 kN}, expect: {verdict: fail, encased_flexure.anchors: manual}}
      - {given: {P_uc: 4000 kN, tie_spacing: 260 mm}, expect: {verdict: fail, effective_length.recommended: pass}}
