# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_beam
clause: "4.8"
title: {ko: 교량의 기타 휨부재 검토, en: Other flexural member of a bridge}
apply:
  flexed:
    clause: steel.bridge_beam
    with:
      structure: '"bridge"'
      girder_factors.phi_f: factors.phi_f
      girder_factors.phi_v: factors.phi_v
      girder_factors.phi_c: factors.phi_c
      tensile_strength.phi_t_yield: factors.phi_y
      tensile_strength.phi_t_rupture: factors.phi_u
      phi_c: factors.phi_c
      shear_strength.phi_v_general: factors.phi_v
      composite_buckling.phi_c: factors.phi_c_composite
      encased_tension.phi_t: factors.phi_y
      filled_tension.phi_t: factors.phi_y
quantities:
  b_concrete: flexed.b_concrete
  h_concrete: flexed.h_concrete
includes: [flexed, section_thickness, bridge_limit_states]
check:
  needs:
    - {use: flexed.beam.M_rx, when: flexed.M_uy == 0 and flexed.V_u == 0}
  results: [flexed]
  job: {section: B-400x300x12, grade: SM490, L_b: 6 m, M_ux: 400 kN*m, V_u: 300 kN}
examples:
  - source: computed from the text
    given: {section: BH-300x300x10x15, grade: SM400, L: 5 m}
    cases:
      - {given: {M_uy: 158 kN*m}, expect: {M_ry: 160.21 kN*m, ratio: 0.9862, verdict: pass}}
      - {given: {M_uy: 162 kN*m}, expect: {verdict: fail}}
      - {given: {V_u: 360 kN}, expect: {V_r: 368.01 kN, verdict: pass}}
      - {given: {P_ut: 1000 kN, connected: all}, expect: {P_r: 2612 kN}}
      - {given: {P_uc: 1000 kN, limit_state: extreme-event}, expect: {P_r: 2227.4 kN}}
      - {expect: {verdict: computed}}
  - source: computed from the text, by which these need no length
    given: {section: BH-300x300x10x15, grade: SM400}
    cases:
      - {given: {M_uy: 100 kN*m}, expect: {verdict: pass}}
      - {given: {V_u: 100 kN, M_uy: 100 kN*m}, expect: {verdict: pass}}
      - {expect: {verdict: incomplete}}
