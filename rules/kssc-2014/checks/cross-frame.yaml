# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: cross_frame
title: {ko: 교량 수직가새 검토, en: Cross-frame of a bridge}
includes: [bridge_brace, bridge_cross_frames]
check:
  results:
    - {use: bridge_brace.phi_P_nc, when: bridge_brace.P_uc > 0}
    - {use: bridge_brace.phi_P_nt, when: bridge_brace.P_ut > 0}
  job: {section: L-120x120x8, grade: SM400, role: secondary, L: 2 m, truss: planar, connected: one-leg, bolt: M20,
        rows: 3, pitch: 70 mm, P_uc: 100 kN, P_ut: 100 kN, girder_type: plate, location: intermediate, skew: 0 deg}
