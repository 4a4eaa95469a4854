# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flexure
title: {ko: 휨부재 검토, en: Member in flexure}
apply:
  reversed: {clause: flexural_strength, name: {ko: 반대 부호, en: reversed}, with: {M_ux: M_opposite}}
quantities:
  M_opposite:
    name: {ko: 부호가 반대인 모멘트, en: Moment of the opposite sign}
    unit: N*mm
    signed: true
    cases:
      - {when: top_compressed, value: -abs(M_ux_reverse)}
      - {value: abs(M_ux_reverse)}
  bends_about_x: {name: {ko: x축 휨의 검토 여부, en: Flexure about x is checked}, type: flag, value: M_ux != 0 or M_uy == 0}
includes:
  - dimensions
  - steel_strengths
  - flexural_strength
  - combined
  - {use: reversed.about_x, when: reverses}
  - {use: reversed.combined, when: reverses}
  - {use: h_proportions, when: bends_about_x}
  - {use: reversed.h_proportions, when: reverses}
  - {use: moment_gradient, when: bends_about_x}
  - flexure_general
  - steels
check:
  needs:
    - {use: phi_M_nx, when: bends_about_x}
  results:
    - lambda_f
    - lambda_pf
    - lambda_rf
    - lambda_w
    - lambda_pw
    - flange_class
    - web_class
    - M_yx
    - M_px
    - flexural_strength.L_p
    - flexural_strength.L_r
    - C_b
    - M_nx
    - phi_M_nx
    - M_ny
    - phi_M_ny
    - {use: combined.interaction, when: combined.is_combined}
  job: {section: H-500x200x10x16, grade: SM490, L_b: 3 m, C_b: 1.0, M_ux: 400 kN*m}
