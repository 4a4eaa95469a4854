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
