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
    - special_brace_connection.R_ut
    - brace_connection_compression.R_uc
    - special_brace_connection.R_um
    - {use: special_brace_zone.L_protected, when: given(special_brace_zone.L_clear)}
  job: {section: BH-250x250x14x18, grade: SN490, L: 5 m, layout: inverted-V, connected: all, P_uc: 1200 kN,
        P_ut: 1100 kN, tension_share: 0.5}
