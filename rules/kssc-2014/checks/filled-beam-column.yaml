# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_beam_column
title: {ko: 휨과 축력을 받는 충전형 합성부재 검토, en: Filled member under flexure and axial force}
includes:
  - dimensions
  - steel_strengths
  - filled_limits
  - {use: filled_class, when: composite_interaction.P_uc > 0}
  - composite_interaction
  - composite_shear
  - steels
check:
  needs: [F_y]
  results:
    - composite_interaction.about_x.filled_flexure.flexure_class
    - composite_interaction.phi_P_n
    - composite_interaction.phi_M_nx
    - composite_interaction.phi_M_ny
    - {use: composite_interaction.interaction, when: composite_interaction.is_combined}
    - {use: composite_shear.phi_V_n, when: V_u != 0}
  job: {section: B-400x400x12, grade: SM490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, P_uc: 3000 kN, M_ux: 250 kN*m,
        V_u: 150 kN}
