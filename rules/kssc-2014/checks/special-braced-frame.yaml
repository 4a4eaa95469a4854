# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: special_braced_frame
title: {ko: 특수중심 가새골조의 가새 검토, en: Brace of a special concentrically braced frame}
apply:
  pushed: {clause: compression, name: {ko: 압축, en: compression}, with: {P_u: braced_frame.P_uc}}
  pulled: {clause: tension, name: {ko: 인장, en: tension}, with: {P_u: braced_frame.P_ut}}
quantities:
  phi_P_nc: pushed.compressive_strength.phi_P_n
  phi_P_nt: pulled.tensile_strength.phi_P_n
includes:
  - pushed
  - pulled
  - seismic_scope
  - seismic_steel
  - seismic_connections
  - braced_frame
  - special_brace
  - brace_line
  - {use: built_up_brace, when: is_built_up}
  - special_brace_connection
  - special_brace_zone
requirements:
  takes_compression:
    name: {ko: 인장력만 받는 가새는 보통중심 가새골조로 설계한다, en: A tension-only brace belongs to an ordinary braced frame}
    kind: scope
    clause: "12.2.6"
    when: braced_frame.P_ut > 0
    require: braced_frame.P_uc > 0
  frame:
    name:
      ko: 보, 기둥과 기둥이음은 braced-frame-beam, braced-frame-column, braced-frame-splice로 검토한다
      en: Beams, columns and splices are checked by braced-frame-beam, braced-frame-column and braced-frame-splice
    kind: manual
    clause: C12.1.4
check:
  needs: [braced_frame.P_ye]
  results:
    - KL_r_max
    - braced_frame.KL_r_limit
    - phi_P_nc
    - phi_P_nt
    - braced_frame.P_ye
    - special_brace.phi_P_n_net
    - {use: built_up_brace.phi_P_part, when: is_built_up}
    - special_brace_connection.R_ut
    - brace_connection_compression.R_uc
    - special_brace_connection.R_um
    - {use: special_brace_zone.L_protected, when: given(special_brace_zone.L_clear)}
  job: {section: BH-250x250x14x18, grade: SN490, L: 5 m, layout: inverted-V, connected: all, P_uc: 1200 kN,
        P_ut: 1100 kN, tension_share: 0.5}
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SN490B, L: 4 m, layout: inverted-V, connected: all, P_uc: 1400 kN,
            P_ut: 1300 kN, tension_share: 0.5}
    cases:
      - expect: {verdict: pass, ratio: 0.890058, phi_P_nc: 1572.93 kN, phi_P_nt: 2363.4 kN, R_ut: 2888.6 kN,
                 R_uc: 2114.72 kN}
      - {given: {P_uc: 1600 kN}, expect: {verdict: fail, ratio: 1.01721}}
      - {given: {P_ut: 2400 kN}, expect: {verdict: fail, ratio: 1.01549}}
      - {given: {A_n: 7000 mm^2}, expect: {verdict: fail, ratio: 1.0208}}
      - {given: {layout: K}, expect: {verdict: fail}}
      - {given: {grade: SM490}, expect: {verdict: fail}}
      - {given: {section: BH-200x250x10x16}, expect: {verdict: fail}}
      - {given: {tension_share: 0.8}, expect: {verdict: fail}}
      - {given: {phi_R_nt: 2800 kN}, expect: {verdict: fail}}
      - {given: {L: 5.3 m, P_uc: 500 kN}, expect: {verdict: fail}}
      - {given: {P_uc: 0 kN}, expect: {verdict: out-of-scope}}
