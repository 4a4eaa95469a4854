# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: braced_frame_splice
clause: C12.1.4.4
covers: [C12.1.7.4.3]
title: {ko: 특수중심 및 좌굴방지 가새골조의 기둥이음, en: Column splices of special and buckling-restrained braced frames}
# The job's section is the smaller of the two columns.
apply:
  general: {clause: column_splice, with: {V_u: V_required}}
quantities:
  F_y_larger: column_splice.F_y_larger
  weld_factor:
    name: {ko: 인장을 받는 부분용입용접의 할증, en: Increase for partial-penetration welds in tension}
    clause: "12.2.1.4.1"
    cases:
      - {when: column_splice.welded_in_tension and column_splice.splice == "partial-penetration", value: 2}
      - {value: 1}
  M_required_x:
    name: {ko: 이음의 x축 소요휨강도, en: Required flexural strength of the splice about x}
    unit: N*mm
    value: weld_factor*0.5*phi_b*min(F_y*Z_x, F_y_larger*column_splice.larger.Z_x)
    reading:
      ko: 기둥의 설계휨강도는 C12.1.7.4.3과 같이 항복 한계상태의 값으로 하고, 휨은 두 축 모두에 요구한다.
      en: The strength of the column is that in yielding, as in C12.1.7.4.3, and flexure is required about both axes.
  M_required_y:
    name: {ko: 이음의 y축 소요휨강도, en: Required flexural strength of the splice about y}
    unit: N*mm
    value: weld_factor*0.5*phi_b*min(F_y*Z_y, F_y_larger*column_splice.larger.Z_y)
  V_required:
    name: {ko: 이음의 소요전단강도, en: Required shear strength of the splice}
    unit: N
    value: max(column_splice.sum_M_pc/L_story, abs(V_u))
    reading:
      ko: H는 12.2.1.4.2와 같이 층고로 보았고, 소성모멘트는 x축에 대한 값이다.
      en: H is read as the storey height, as in 12.2.1.4.2, and the plastic moments are those about x.
  phi_M_ny_splice: {name: {ko: 이음의 y축 설계휨강도, en: Design flexural strength of the splice about y}, unit: N*mm}
includes: [dimensions, steel_strengths, steels, seismic_scope, seismic_steel, general]
requirements:
  flexure_x: {name: {ko: 이음의 x축 휨, en: Splice in flexure about x}, require: M_required_x < column_splice.phi_M_n_splice}
  flexure_y:
    name: {ko: 이음의 y축 휨, en: Splice in flexure about y}
    kind: detailing
    require: phi_M_ny_splice > M_required_y
check:
  results: [M_required_x, M_required_y, general.V_u_splice, general.R_u_flange]
  job: {section: H-350x350x12x19, grade: SN490, larger_section: H-400x400x13x21, larger_grade: SN490, splice: bolted,
        L_story: 4 m, P_uf: 900 kN, phi_R_n_flange: 1500 kN, phi_M_n_splice: 450 kN*m, phi_V_n_splice: 600 kN}
