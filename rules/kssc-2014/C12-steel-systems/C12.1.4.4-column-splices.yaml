# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: braced_frame_splice
clause: C12.1.4.4
covers: [C12.1.7.4.3]
title: {ko: 특수중심 및 좌굴방지 가새골조의 기둥이음, en: Column splices of special and buckling-restrained braced frames}
# The job's section is the smaller of the two columns.
apply:
  general: {clause: column_splice, with: {V_u: 1*V_req}}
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
  V_req:
    name: {ko: 이음의 소요전단강도, en: Required shear strength of the splice}
    unit: N
    value: max(column_splice.sum_M_pc/L_story, abs(V_u))
    reading:
      ko: 12.2.1.4.2와 같이 H는 층고로 보았고, 전단은 두 방향 모두에 요구한다.
      en: As in 12.2.1.4.2, H is read as the storey height, and shear is required in both directions.
  V_required_flange:
    name: {ko: 이음의 플랜지 방향 소요전단강도, en: Required shear strength of the splice along the flanges}
    unit: N
    value: weld_factor*max((F_y*Z_y + F_y_larger*column_splice.larger.Z_y)/L_story, abs(V_u_flange))
  phi_V_ny_splice:
    name: {ko: 이음의 플랜지 방향 설계전단강도, en: Design shear strength of the splice along the flanges}
    unit: N
  phi_M_ny_splice: {name: {ko: 이음의 y축 설계휨강도, en: Design flexural strength of the splice about y}, unit: N*mm}
includes: [dimensions, steel_strengths, steels, seismic_scope, seismic_steel, general]
requirements:
  flexure_x: {name: {ko: 이음의 x축 휨, en: Splice in flexure about x}, require: M_required_x < column_splice.phi_M_n_splice}
  flexure_y: {name: {ko: 이음의 y축 휨, en: Splice in flexure about y}, require: M_required_y < phi_M_ny_splice}
  shear_y:
    name: {ko: 이음의 플랜지 방향 전단, en: Splice in shear along the flanges}
    require: V_required_flange <= phi_V_ny_splice
check:
  results: [M_required_x, M_required_y, general.V_u_splice, V_required_flange, general.R_u_flange]
  job: {section: H-350x350x12x19, grade: SN490, larger_section: H-400x400x13x21, larger_grade: SN490, splice: bolted,
        L_story: 4 m, P_uf: 900 kN, phi_R_n_flange: 1500 kN, phi_M_n_splice: 450 kN*m, phi_V_n_splice: 600 kN,
        phi_M_ny_splice: 220 kN*m, phi_V_ny_splice: 300 kN}
examples:
  - source: computed from the text
    given: {section: BH-350x350x16x25, grade: SN490B, larger_section: BH-400x400x20x30, larger_grade: SN490B,
            splice: bolted, L_story: 4 m, P_uf: 900 kN, phi_R_n_flange: 2000 kN, phi_M_n_splice: 500 kN*m,
            phi_V_n_splice: 750 kN}
    cases:
      - given: {phi_M_ny_splice: 250 kN*m, phi_V_ny_splice: 350 kN}
        expect: {verdict: pass, M_required_x: 468.548 kN*m, M_required_y: 226.753 kN*m, V_req: 668.017 kN,
                 V_required_flange: 323.737 kN, flexure_x: 0.937097, flexure_y: 0.907013, shear_y: 0.924962}
      - {given: {phi_M_ny_splice: 220 kN*m, phi_V_ny_splice: 350 kN}, expect: {verdict: fail}}
      - {expect: {verdict: incomplete}}
      - given: {V_u: 800 kN, V_u_flange: 400 kN, phi_M_ny_splice: 250 kN*m, phi_V_ny_splice: 450 kN}
        expect: {verdict: fail, ratio: 1.06667, V_required_flange: 400 kN}
      - given: {splice: partial-penetration}
        expect: {M_required_x: 937.097 kN*m, M_required_y: 453.507 kN*m, V_u_splice: 1336.03 kN,
                 V_required_flange: 647.473 kN}
      - {given: {splice: complete-penetration}, expect: {M_required_x: 468.548 kN*m}}
      - given: {larger_section: BH-360x360x16x25, larger_grade: SN400B}
        expect: {M_required_x: 359.487 kN*m, M_required_y: 173.413 kN*m}
      - {given: {V_u: -800 kN, V_u_flange: -400 kN}, expect: {V_req: 800 kN, V_required_flange: 400 kN}}
