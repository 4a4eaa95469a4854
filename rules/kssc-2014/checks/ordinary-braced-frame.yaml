# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: ordinary_braced_frame
title: {ko: 보통중심 가새골조의 가새 검토, en: Brace of an ordinary concentrically braced frame}
apply:
  pushed: {clause: compression, name: {ko: 압축, en: compression}, with: {P_u: braced_frame.P_uc}}
  pulled: {clause: tension, name: {ko: 인장, en: tension}, with: {P_u: braced_frame.P_ut}}
  material: {clause: seismic_steel, with: {ductile_system: false}}
quantities:
  phi_P_nc: pushed.compressive_strength.phi_P_n
  phi_P_nt: pulled.tensile_strength.phi_P_n
includes:
  - {use: pushed, when: braced_frame.P_uc > 0}
  - pulled
  - seismic_scope
  - material
  - seismic_connections
  - braced_frame
  - ordinary_brace
  - isolated_brace
  - ordinary_brace_connection
requirements:
  frame:
    name:
      ko: 보와 기둥은 braced-frame-beam과 braced-frame-column으로 검토한다
      en: Beams and columns are checked by braced-frame-beam and braced-frame-column
    kind: manual
    clause: C12.1.5
check:
  needs: [braced_frame.P_ye]
  results:
    - KL_r_max
    - {use: phi_P_nc, when: braced_frame.P_uc > 0}
    - phi_P_nt
    - braced_frame.P_ye
    - ordinary_brace_connection.R_u_slip
    - ordinary_brace_connection.R_ut
  job: {section: P-165.2x7, grade: STK400, L: 4 m, layout: inverted-V, connected: all, P_uc: 400 kN, P_ut: 350 kN,
        P_amplified: 800 kN}
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SM490, F_y: 325 MPa, L: 4 m, layout: inverted-V, connected: all,
            P_uc: 1400 kN, P_ut: 1300 kN}
    cases:
      - expect: {verdict: pass, ratio: 0.890058, phi_P_nc: 1572.93 kN, phi_P_nt: 2363.4 kN, R_u_slip: 1400 kN,
                 R_ut: 3151.2 kN}
      - {given: {P_uc: 1600 kN}, expect: {verdict: fail}}
      - {given: {P_ut: 2400 kN}, expect: {verdict: fail}}
      - {given: {L: 5.3 m, P_uc: 500 kN}, expect: {verdict: fail}}
      - {given: {L: 9 m, layout: X, P_uc: 0 kN}, expect: {verdict: pass, ratio: 0.550055}}
      - {given: {section: BH-200x250x10x16}, expect: {verdict: fail}}
      - {given: {section: BH-200x250x10x16, isolated: true}, expect: {verdict: pass}}
      - {given: {layout: K}, expect: {verdict: pass}}
      - {given: {layout: K, isolated: true}, expect: {verdict: fail}}
