# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fillet_weld
title: {ko: 필릿용접 검토, en: Fillet welds}
apply:
  general: {clause: joint_general, with: {phi_R_n_joint: fillet_weld_strength.phi_R_n}}
includes: [fillet_weld_strength, fillet_weld_limits, weld_strength, steels.welding_test, general]
check:
  needs: [fillet_weld_strength.phi_R_n]
  results:
    - fillet_weld_strength.phi_F_nw
    - fillet_weld_strength.l_e
    - fillet_weld_strength.phi_R_n
    - fillet_weld_strength.l_req
  job: {grade: SM490, t: 10 mm, t_edge: 10 mm, s: 6 mm, l: 150 mm, welds: 2, P_u: 220 kN}
