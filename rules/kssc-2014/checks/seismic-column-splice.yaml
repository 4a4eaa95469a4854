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
requirements:
  bolts:
    name: {ko: 볼트는 12.2.2.2에 따라 따로 검토한다, en: The bolts are checked apart by 12.2.2.2}
    kind: manual
    clause: "12.2.2.2"
    when: column_splice.splice == "bolted"
check:
  needs: [column_splice.R_u_flange]
  results:
    - column_splice.R_u_flange
    - {use: smf_splice.M_u_splice, when: frame == "special"}
    - {use: smf_splice.V_u_web, when: frame == "special"}
  job: {frame: special, section: H-400x400x13x21, grade: SHN490, larger_section: H-414x405x18x28, larger_grade: SHN490,
        L_story: 4 m, splice: bolted, P_uf: 1500 kN, V_u: 200 kN, phi_R_n_flange: 3200 kN, phi_M_n_splice: 1400 kN*m,
        phi_V_n_splice: 800 kN}
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B, splice: bolted, P_uf: 1500 kN, phi_R_n_flange: 3200 kN,
            phi_V_n_splice: 800 kN}
    cases:
      - {given: {frame: ordinary, V_u: 200 kN}, expect: {ratio: 0.46875, bolts: manual, verdict: pass}}
      - {given: {frame: ordinary}, expect: {verdict: incomplete}}
      - given: {frame: ordinary, V_u: 200 kN, splice: partial-penetration}
        expect: {R_u_flange: 3000 kN, verdict: pass}
      - {given: {frame: intermediate, V_u: 200 kN, splice: partial-penetration}, expect: {verdict: fail}}
      - given: {frame: intermediate, V_u: 200 kN, splice: complete-penetration, CVN_weld: 27 N*m}
        expect: {verdict: fail}
      - given: {frame: special, V_u: 200 kN, larger_section: BH-428x407x20x35, larger_grade: SN490B, L_story: 4 m,
                phi_M_n_splice: 1300 kN*m}
        expect: {M_u_splice: 1287.05 kN*m, V_u_web: 799.438 kN, ratio: 0.999298, verdict: pass}
      - given: {frame: special, V_u: 200 kN, larger_section: BH-428x407x20x35, larger_grade: SN490B, L_story: 4 m,
                phi_M_n_splice: 1250 kN*m}
        expect: {M_u_splice: 1287.05 kN*m, V_u_web: 799.438 kN, ratio: 1.02964, verdict: fail}
