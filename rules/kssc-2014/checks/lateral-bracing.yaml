# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: lateral_bracing
title: {ko: 교량 수평가새 검토, en: Lateral bracing of a bridge}
includes: [bridge_brace, bridge_laterals]
check:
  results:
    - {use: bridge_brace.phi_P_nc, when: bridge_brace.P_uc > 0}
    - {use: bridge_brace.phi_P_nt, when: bridge_brace.P_ut > 0}
  job: {section: H-200x200x8x12, grade: SM400, role: secondary, L: 5 m, connected: all, P_uc: 300 kN, P_ut: 300 kN,
        girder_type: plate, on_web: false}
