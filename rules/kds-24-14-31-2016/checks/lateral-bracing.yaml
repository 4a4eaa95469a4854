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
examples:
  - source: computed from the text
    given: {section: BH-300x300x10x15, grade: SM400, L: 5 m, role: secondary, connected: all, girder_type: plate,
            on_web: false}
    cases:
      - given: {P_uc: 1900 kN, P_ut: 2600 kN}
        expect: {phi_P_nc: 2004.6 kN, phi_P_nt: 2612 kN, ratio: 0.9954, verdict: pass}
      - {given: {P_uc: 2050 kN, P_ut: 0 kN}, expect: {verdict: fail}}
      - given: {P_uc: 1900 kN, P_ut: 2600 kN, limit_state: extreme-event}
        expect: {phi_P_nc: 2227.4 kN, phi_P_nt: 2749.5 kN}
