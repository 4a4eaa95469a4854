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
examples:
  - source: computed from the text; a brace meets both 4.1 and 5.2, whichever way it is loaded
    tolerance: 0.0001
    given: {section: BH-200x200x8x12, F_y: 315 MPa, F_u: 490 MPa, role: secondary, L: 5 m, connected: all, P_uc: 600 kN,
            P_ut: 600 kN, girder_type: plate, on_web: false}
    cases:
      - {expect: {phi_P_nc: 935.668 kN, phi_P_nt: 1759.97 kN, verdict: pass, ratio: 0.641253}}
      - {given: {P_uc: 980 kN, P_ut: 0 kN}, expect: {verdict: fail, ratio: 1.04738}}
      - {given: {P_uc: 0 kN, L: 7 m}, expect: {verdict: pass, ratio: 0.340915}}
      - {given: {P_uc: 0 kN, L: 7.2 m}, expect: {verdict: fail}}
      - {given: {P_uc: 100 kN, P_ut: 0 kN, L: 12.4 m, K: 0.5}, expect: {verdict: fail}}
      - {given: {on_web: true, girder_flange_width: 400 mm, plate_to_flange: 200 mm}, expect: {verdict: pass}}
      - {given: {on_web: true, girder_flange_width: 400 mm, plate_to_flange: 190 mm}, expect: {verdict: fail}}
