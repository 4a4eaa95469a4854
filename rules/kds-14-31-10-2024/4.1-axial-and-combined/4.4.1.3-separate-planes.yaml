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
