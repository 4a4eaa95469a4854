# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: separate_planes
renumber: {7.1.3: 4.4.1.3, 7.1.3-1: 4.4-3}
reword: {(1)은: (2)①은, Paragraph (1): Paragraph (2)①}
quantities:
  in_use:
    value: >-
      given(by_planes) and by_planes and combined.compressed and shape == "H" and not unequal_flanges
      and flange_class == "compact" and web_class == "compact" and section_class == "nonslender"
      and torsional_buckling.L_cz <= K_y*L_y and not given(torsional_buckling.F_e_offset)
      and ratio(abs(M_uy), phi_M_ny) < 0.05
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: H-400x400x13x21, grade: SS275, by_planes: true, combined.compressed: true, L: 6 m}
    cases:
      - {given: {P_u: 2000 kN, M_ux: 300 kN*m}, expect: {P_ry: 4322.01 kN, M_rx: 851.972 kN*m, out_of_plane: 0.939178}}
      - {given: {M_uy: 19.9 kN*m}, expect: {applies: true}}
      - {given: {M_uy: -20.7 kN*m}, expect: {applies: false}}
      - {given: {K_z: 1.02}, expect: {applies: false}}
      - {given: {F_e_offset: 300 MPa}, expect: {applies: false}}
      - {given: {grade: SM355}, expect: {applies: false}}
