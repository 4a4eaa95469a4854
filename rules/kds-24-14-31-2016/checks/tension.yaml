# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tension
clause: "4.4"
title: {ko: 교량 인장부재 검토, en: Bridge member in tension}
apply:
  tie:
    clause: steel.tension
    with:
      structure: '"bridge"'
      tensile_strength.phi_t_yield: factors.phi_y
      tensile_strength.phi_t_rupture: factors.phi_u
includes: [tie, section_thickness, bridge_limit_states]
check:
  needs: [tie.tensile_strength.phi_P_n]
  results: [tie]
  job: {section: L-120x120x8, grade: SM400, L: 3 m, connected: one-leg, bolt: M20, rows: 4, pitch: 70 mm, P_u: 300 kN}
