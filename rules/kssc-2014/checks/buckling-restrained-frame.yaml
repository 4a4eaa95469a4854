# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: buckling_restrained_frame
title: {ko: 좌굴방지 가새골조의 가새 검토, en: Brace of a buckling-restrained braced frame}
includes:
  - steel_strengths
  - steel_core
  - restraining_system
  - restrained_brace_tests
  - restrained_brace_connection
  - restrained_layout
  - steels
  - seismic_scope
  - seismic_steel
  - seismic_connections
requirements:
  frame:
    name:
      ko: 보, 기둥과 기둥이음은 braced-frame-beam, braced-frame-column, braced-frame-splice로 검토한다
      en: Beams, columns and splices are checked by braced-frame-beam, braced-frame-column and braced-frame-splice
    kind: manual
    clause: C12.1.7.4
check:
  needs: [steel_core.phi_P_n, {use: P_u, when: given(restraining_system.Delta_capacity)}]
  results: [steel_core.P_ysc, steel_core.phi_P_n, restraining_system.Delta_req, restrained_brace_connection.R_u]
  job: {grade: SN400, t: 25 mm, A_sc: 5000 mm^2, layout: diagonal, P_u: 950 kN, Delta: 40 mm, Delta_capacity: 90 mm,
        C_adjusted: 1900 kN}
examples:
  - source: computed from the text
    given: {grade: SN400B, t: 25 mm, A_sc: 5000 mm^2, layout: diagonal, Delta: 40 mm, C_adjusted: 1900 kN}
    cases:
      - given: {P_u: 1000 kN, Delta_capacity: 90 mm}
        expect: {verdict: pass, ratio: 0.945626, P_ysc: 1175 kN, R_u: 2090 kN}
      - {given: {P_u: 1070 kN, Delta_capacity: 90 mm}, expect: {verdict: fail}}
      - {given: {P_u: 1000 kN, Delta_capacity: 78 mm}, expect: {verdict: fail}}
      - {given: {P_u: 1000 kN, Delta_capacity: 90 mm, layout: K}, expect: {verdict: fail}}
      - {given: {P_u: 1000 kN}, expect: {verdict: incomplete}}
      - {given: {Delta_capacity: 90 mm}, expect: {verdict: incomplete}}
