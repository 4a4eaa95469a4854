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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-200x200x8x12, F_y: 315 MPa, F_u: 490 MPa, role: secondary, L: 5 m, connected: all, P_uc: 600 kN,
            P_ut: 600 kN, girder_type: plate, location: intermediate, skew: 0 deg}
    cases:
      - {expect: {phi_P_nc: 935.668 kN, phi_P_nt: 1759.97 kN, verdict: pass, ratio: 0.641253}}
      - {given: {P_uc: 980 kN}, expect: {verdict: fail, ratio: 1.04738}}
      - {given: {P_uc: 0 kN, P_ut: 1800 kN}, expect: {verdict: fail, ratio: 1.02275}}
      - {given: {P_uc: 100 kN, P_ut: 0 kN, L: 7.2 m}, expect: {verdict: fail}}
      - {given: {P_uc: 0 kN, L: 12 m}, expect: {verdict: pass, ratio: 0.340915}}
      - {given: {P_uc: 0 kN, L: 12.4 m}, expect: {verdict: fail}}
      - {given: {skew: 25 deg, square: false}, expect: {verdict: fail}}
      - {given: {alignment: straight, phi_R_connection: 80 kN}, expect: {verdict: fail, ratio: 1.125}}
