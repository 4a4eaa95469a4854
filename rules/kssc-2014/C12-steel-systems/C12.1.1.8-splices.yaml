# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: smf_splice
clause: "C12.1.1.8"
title: {ko: 특수 모멘트골조의 기둥이음, en: Column splices of a special moment frame}
quantities:
  H: L_story
  M_inelastic:
    name: {ko: 응력집중을 고려한 비탄성해석의 이음 모멘트, en: Splice moment from inelastic analysis with stress concentration}
    unit: N*mm
  V_inelastic:
    name: {ko: 응력집중을 고려한 비탄성해석의 이음 전단력, en: Splice shear from inelastic analysis with stress concentration}
    unit: N
  M_u_splice:
    name: {ko: 이음의 소요휨강도, en: Required flexural strength of the splice}
    unit: N*mm
    least:
      - {name: {ko: 기둥의 항복, en: yielding of the column}, value: R_y*F_y*Z_x}
      - {when: given(M_inelastic), value: M_inelastic}
  V_u_web:
    name: {ko: 웨브 이음의 소요전단강도, en: Required shear strength of the web splice}
    unit: N
    reading:
      ko: 웨브 이음의 소요전단강도는 그루브용접 이음에도 적용하였다.
      en: The shear on the web splice is required of a groove-welded splice too.
    least:
      - {name: {ko: 기둥의 항복, en: yielding of the columns}, value: column_splice.sum_M_pc/H}
      - {when: given(V_inelastic), value: V_inelastic}
includes: [imf_splice]
requirements:
  flexure:
    name: {ko: 이음의 휨, en: Flexure of the splice}
    when: column_splice.splice in ["fillet", "bolted"]
    require: M_u_splice <= column_splice.phi_M_n_splice
  shear:
    name: {ko: 기둥이 항복할 때 웨브 이음의 전단, en: Shear in the web splice when the columns yield}
    require: V_u_web <= column_splice.phi_V_n_splice
  weld_tabs:
    name: {ko: 용접탭을 제거한다, en: Weld tabs are removed}
    kind: manual
    when: column_splice.splice == "complete-penetration"
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B, larger_section: BH-428x407x20x35, larger_grade: SN490B,
            L_story: 4 m, splice: bolted, phi_M_n_splice: 1300 kN*m, phi_V_n_splice: 800 kN}
    cases:
      - {expect: {flexure: 0.990037, shear: 0.999298}}
      - {given: {M_inelastic: 900 kN*m, V_inelastic: 500 kN}, expect: {M_u_splice: 900 kN*m, V_u_web: 500 kN}}
      - {given: {splice: complete-penetration}, expect: {flexure: not-applicable, weld_tabs: manual}}
