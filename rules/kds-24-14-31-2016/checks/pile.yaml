# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pile
clause: "4.12"
title: {ko: 교량의 강말뚝 검토, en: Steel pile of a bridge}
apply:
  shaft:
    clause: steel.pile
    with:
      structure: '"bridge"'
      pile_factors.driven: pile_factors.driven and not factors.extreme # the range for driven piles does not hold then
      pile_factors.phi_c_axial: phi_c_axial
      pile_factors.phi_c_combined: phi_c_combined
      pile_factors.phi_f: factors.phi_f
      phi_c: phi_c_combined
      phi_b: factors.phi_f
      shear_strength.phi_v_general: factors.phi_v
      pile_driving.P_drive_max: bridge_pile_factors.phi_drive*pile_driving.P_drive_max
      pile_driving.T_drive_max: bridge_pile_factors.phi_drive*pile_driving.T_drive_max
quantities:
  phi_c_axial: bridge_pile_factors.phi_c_axial
  phi_c_combined: bridge_pile_factors.phi_c_combined
includes: [shaft, section_thickness, bridge_limit_states]
check:
  needs: [shaft.axial.compressive_strength.phi_P_n, P_u]
  results: [shaft]
  job: {section: P-508x12, grade: SKK400, L_free: 3 m, battered: true, soil: sand, sand_density: medium, K: 1.2,
        driving: good, P_u: 1500 kN, M_ux: 150 kN*m, P_drive: 3000 kN}
