# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fatigue
title: {ko: 피로 검토, en: Fatigue of a detail}
includes: [load_induced_fatigue, weld_constraint, distortion_fatigue]
check:
  needs: [fatigue_resistance.Delta_F_n, load_induced_fatigue.Delta_f]
  results:
    - fatigue_detail.category
    - fatigue_resistance.Delta_F_TH
    - fatigue_resistance.Delta_F_CL
    - {use: fatigue_resistance.root_factor, when: fatigue_resistance.root_cracks}
    - fatigue_resistance.Delta_F_n
  job: {detail: "4.1", gamma: 0.75, Delta_f: 60 MPa, N: 20000000, fracture_critical: false}
