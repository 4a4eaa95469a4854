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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {detail: "4.1", gamma: 0.75, Delta_f: 54 MPa}
    cases:
      - {expect: {category: C', Delta_F_n: 41.4 MPa, ratio: 0.978261, verdict: pass}}
      - {given: {Delta_f: 56 MPa}, expect: {ratio: 1.01449, verdict: fail}}
      - {given: {Delta_f: 56 MPa, N: 20e6}, expect: {ratio: 0.766729, verdict: pass}}
      - {given: {Delta_f: 56 MPa, f_dead_compression: 90 MPa}, expect: {verdict: pass}}
      - {given: {Delta_f: 56 MPa, f_dead_compression: 50 MPa, f_live_tension: 20 MPa}, expect: {verdict: pass}}
      - {given: {toe_gap: 20 mm}, expect: {verdict: fail}}
      - {given: {brace_clearance: 90 mm}, expect: {verdict: fail}}
      - {given: {alignment: straight, phi_R_connection: 80 kN}, expect: {verdict: fail}}
