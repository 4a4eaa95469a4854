# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: cross_frame
clause: "4.3.4"
title: {ko: 교량의 수직브레이싱 검토, en: Cross-frame of a bridge}
apply:
  braced:
    clause: steel.cross_frame
    with:
      structure: '"bridge"'
      girder_factors.phi_c: factors.phi_c
      tensile_strength.phi_t_yield: factors.phi_y
      tensile_strength.phi_t_rupture: factors.phi_u
includes: [braced, section_thickness, bridge_limit_states]
check:
  results: [braced]
  job: {section: L-120x120x8, grade: SM400, role: secondary, L: 2 m, truss: planar, connected: one-leg, bolt: M20,
        rows: 3, pitch: 70 mm, P_uc: 100 kN, P_ut: 100 kN, girder_type: plate, location: intermediate, skew: 0 deg}
