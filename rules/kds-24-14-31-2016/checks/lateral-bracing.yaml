# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: lateral_bracing
clause: "4.3.5"
title: {ko: 교량의 수평브레이싱 검토, en: Lateral bracing of a bridge}
apply:
  braced:
    clause: steel.lateral_bracing
    with:
      structure: '"bridge"'
      girder_factors.phi_c: factors.phi_c
      tensile_strength.phi_t_yield: factors.phi_y
      tensile_strength.phi_t_rupture: factors.phi_u
includes: [braced, section_thickness, bridge_limit_states]
check:
  results: [braced]
  job: {section: H-200x200x8x12, grade: SM400, role: secondary, L: 5 m, connected: all, P_uc: 300 kN, P_ut: 300 kN,
        girder_type: plate, on_web: false}
