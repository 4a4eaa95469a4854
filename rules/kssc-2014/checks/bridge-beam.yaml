# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_beam
title: {ko: 교량의 기타 휨부재 검토, en: Other flexural member of a bridge}
apply:
  beam: {clause: bridge_member, with: {structure: '"bridge"'}}
quantities:
  b_concrete: encased_section.b
  h_concrete: encased_section.h
includes: [beam]
check:
  needs: [{use: beam.M_rx, when: M_uy == 0 and V_u == 0}]
  results:
    - {use: b_concrete, when: bridge_member.concrete_use == "encased"}
    - {use: h_concrete, when: bridge_member.concrete_use == "encased"}
    - {use: beam.M_nx, when: M_ux != 0 or M_uy == 0}
    - {use: beam.M_rx, when: M_ux != 0 or M_uy == 0}
    - {use: beam.M_ny, when: M_uy != 0}
    - {use: beam.M_ry, when: M_uy != 0}
    - {use: beam.V_r, when: V_u != 0}
    - {use: beam.P_r, when: bridge_member.P_axial > 0}
  job: {section: B-400x300x12, grade: SM490, L_b: 6 m, M_ux: 400 kN*m, V_u: 300 kN}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-400x300x12, F_y: 315 MPa, L_b: 6 m}
    cases:
      - {given: {M_ux: 400 kN*m, V_u: 300 kN}, expect: {verdict: pass, ratio: 0.752923}}
      - {given: {M_ux: 560 kN*m}, expect: {verdict: fail, ratio: 1.05409}}
      - {given: {V_u: 1550 kN}, expect: {V_r: 1494.62 kN, verdict: fail, ratio: 1.03705}}
      - given: {M_ux: 300 kN*m, M_uy: -250 kN*m}
        expect: {M_nx: 531.263 kN*m, M_rx: 531.263 kN*m, M_ny: 456.561 kN*m, M_ry: 456.561 kN*m, verdict: fail,
                 ratio: 1.11226}
      - {expect: {M_nx: 531.263 kN*m, M_rx: 531.263 kN*m, verdict: computed}}
      - {given: {section: BH-1560x400x10x20, M_ux: 400 kN*m}, expect: {verdict: out-of-scope}}
      - {given: {section: B-1600x300x10, M_ux: 400 kN*m}, expect: {verdict: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, F_y: 315 MPa, F_u: 490 MPa, L: 4 m, L_b: 4 m, M_ux: -200 kN*m}
    cases:
      - {given: {P_uc: 1200 kN}, expect: {P_r: 2768.72 kN, verdict: pass, ratio: 0.904206}}
      - {given: {P_uc: 1700 kN}, expect: {verdict: fail, ratio: 1.0848}}
      - {given: {P_ut: 500 kN, connected: all}, expect: {verdict: pass, ratio: 0.605013}}
      - {given: {P_uc: 10 kN, L: 9.5 m}, expect: {verdict: fail}}
      - {given: {P_ut: 10 kN, connected: all, L: 11 m}, expect: {verdict: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {concrete_use: encased, section: BH-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, E_c: 26700 MPa,
            E_sr: 200000 MPa, F_yr: 400 MPa, b_concrete: 500 mm, h_concrete: 560 mm, bar: D25, bars_per_face: 3,
            bar_inset: 65 mm, L: 4 m, tie: D10, tie_spacing: 200 mm, shored: true, M_ux: 400 kN*m}
    cases:
      - {given: {P_uc: 1500 kN}, expect: {verdict: pass, ratio: 0.704643}}
      - {given: {F_y_tie: 300 MPa, V_u: 610 kN}, expect: {verdict: fail, ratio: 1.018}}
      - {given: {tie_spacing: 260 mm}, expect: {verdict: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {concrete_use: filled, section: P-500x10, seam: submerged-arc, F_y: 315 MPa, f_ck: 27 MPa, E_c: 26700 MPa,
            L: 4 m, shored: true}
    cases:
      - {given: {P_uc: 3000 kN, M_ux: 400 kN*m}, expect: {verdict: pass, ratio: 0.867111}}
      - {given: {P_uc: 10 kN, L: 21.5 m}, expect: {verdict: fail}}
      - {given: {P_uc: 7000 kN}, expect: {verdict: pass, ratio: 0.926474}}
      - {given: {section: P-1200x10, M_ux: 400 kN*m}, expect: {verdict: out-of-scope}}
