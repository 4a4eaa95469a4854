# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_welded_splice
clause: "4.9"
title: {ko: 거더의 용접이음 검토, en: Welded splice of a girder}
apply:
  splice:
    clause: steel.girder_welded_splice
    with:
      structure: '"bridge"'
      weld_strength.phi: factors.phi_e1_complete
      tensile_strength.phi_t_yield: groove_weld.phi_base
      tensile_strength.phi_t_rupture: factors.phi_u
quantities:
  b: splice.b
includes: [splice, bridge_limit_states]
check:
  needs:
    - splice.weld.phi_R_n_joint
  results: [splice]
  job: {grade: SM490, b: 500 mm, t: 25 mm, offset: 7 mm, taper_length: 35 mm, P_u: 2800 kN}
examples:
  - source: computed from the text
    given: {grade: SM490, b: 500 mm, t: 25 mm, offset: 7 mm, taper_length: 35 mm}
    cases:
      - given: {force: tension, P_u: 3700 kN}
        expect: {phi_P_n: 3740.6 kN, phi_V_n: 3123.8 kN, ratio: 0.98914, verdict: pass}
      - {given: {force: tension, P_u: 3780 kN}, expect: {verdict: fail}}
      - {given: {force: compression, P_u: 3600 kN}, expect: {phi_P_n: 3543.8 kN, verdict: fail}}
