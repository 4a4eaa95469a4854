# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_column_splice
covers: ["C12.1.3.8"]
title: {ko: 모멘트골조의 기둥이음 검토, en: Column splice of a moment frame}
apply:
  welds: {clause: seismic_welds, with: {demand_critical: column_splice.splice == "complete-penetration"}}
quantities:
  frame:
    name: {ko: 모멘트골조의 종류, en: Kind of moment frame}
    help:
      ko: section은 작은 쪽 기둥이다. 이음에 추가 규정이 없는 다른 시스템은 ordinary와 같다.
      en: The section is that of the smaller column. Any system with no splice rules of its own is as ordinary.
    choices: [special, intermediate, ordinary]
includes:
  - dimensions
  - steel_strengths
  - steels
  - seismic_scope
  - column_splice
  - {use: smf_splice, when: frame == "special"}
  - {use: imf_splice, when: frame == "intermediate"}
  - seismic_connections
  - {use: welds, when: column_splice.splice != "bolted"}
check:
  needs: [column_splice.R_u_flange]
  results:
    - column_splice.R_u_flange
    - {use: smf_splice.M_u_splice, when: frame == "special"}
    - {use: smf_splice.V_u_web, when: frame == "special"}
  job: {frame: special, section: H-400x400x13x21, grade: SHN490, larger_section: H-414x405x18x28, larger_grade: SHN490,
        L_story: 4 m, splice: bolted, P_uf: 1500 kN, V_u: 200 kN, phi_R_n_flange: 3200 kN, phi_M_n_splice: 1400 kN*m,
        phi_V_n_splice: 800 kN}
