# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_special_beam
clause: "C12.2.2.2"
title: {ko: 합성 특수 모멘트골조의 보, en: Beams of composite special moment frames}
apply:
  plates: {clause: seismic_compactness, with: {use: smf-beam, P_u: composite_interaction.P_uc}}
quantities:
  beam_kind: seismic_beam.beam_kind
  Y_con:
    name: {ko: 강재 상단에서 콘크리트 상단까지의 거리, en: Top of the steel to the top of the concrete}
    unit: mm
    min: 0
    cases:
      - {when: beam_kind == "composite", value: slab.t_slab}
      - {value: ask}
  Y_PNA:
    name:
      ko: 콘크리트 압축연단에서 소성중립축까지의 거리
      en: Depth of the plastic neutral axis from the top of the concrete
    unit: mm
    when: beam_kind != "steel"
    cases:
      - {when: beam_kind == "composite", value: Y_con + d - positive_moment.y_p}
      - {value: ask}
  Y_PNA_max:
    name: {ko: 소성중립축의 최대 깊이, en: Greatest depth of the plastic neutral axis}
    printed: Y_PNA
    unit: mm
    eq: C12.2.2.2-1
    when: beam_kind != "steel"
    value: (Y_con + column_moment_ratio.d_column)/(1 + 1700*F_y/E)
  hoops_at_hinges:
    name:
      ko: 소성힌지를 콘크리트구조기준의 내진 후프로 구속했는지 여부
      en: Hoops to the concrete code's seismic rules confine the hinges
    type: flag
    default: false
  confined:
    name: {ko: 매입으로 폭두께비 제한이 면제되는지 여부, en: Encasement waives the limits on the plates}
    clause: C12.2.2.2(2)
    type: flag
    value: >-
      beam_kind == "encased" and hoops_at_hinges
      and min(encased_section.cover, (encased_section.b - b_f)/2) >= 50*mm
  plates_limited:
    name: {ko: 강재 보의 폭두께비 제한을 적용하는지 여부, en: The plate limits of a steel beam apply}
    clause: C12.2.2.2(2)
    type: flag
    value: not confined
includes: [seismic_beam, {use: plates, when: plates_limited}]
requirements:
  neutral_axis:
    name: {ko: 소성중립축의 깊이, en: Depth of the plastic neutral axis}
    kind: detailing
    clause: C12.2.2.2(1)
    when: beam_kind != "steel"
    require: Y_PNA <= Y_PNA_max
  flanges:
    name:
      ko: 소성힌지에서 플랜지 단면을 급히 바꾸지 않고, 구멍이나 절취는 실험으로 입증한다
      en: The flanges do not change abruptly at a hinge, and any holes or trimming are proven by test
    kind: manual
    clause: C12.2.2.2(2)
    when: not confined
  trusses:
    name:
      ko: 트러스는 실험과 해석으로 연성을 입증한 때에만 보로 쓴다
      en: A truss serves as a beam only if tests and analysis prove its ductility
    kind: manual
examples:
  - source: computed from the text
    given: {section: H-500x200x10x16, grade: SHN490}
    cases:
      - given: {beam_kind: composite, f_ck: 27 MPa, E_c: 28000 MPa, L: 9 m, slab_width.spacing: 3 m, slab.t_c: 150 mm,
                slab.deck: none, stud_diameter: 19 mm, stud_height: 100 mm, F_u_stud: 400 MPa,
                slab_shear.sum_Q_n: 5000 kN}
        expect: {Y_con: 150 mm, Y_PNA: 71.8972 mm, Y_PNA_max: 175.908 mm, neutral_axis: pass}
      - given: {beam_kind: steel}
        expect: {neutral_axis: not-applicable, Y_PNA: not-applicable, Y_PNA_max: not-applicable, plates_limited: true,
                 flanges: manual}
  - source: computed from the text
    given: {section: H-500x200x10x16, grade: SHN490, beam_kind: encased, encased_section.b: 300 mm,
            encased_section.h: 600 mm}
    cases:
      - given: {hoops_at_hinges: true}
        expect: {confined: true, plates_limited: false, Y_con: incomplete, Y_PNA: incomplete}
      - {given: {hoops_at_hinges: true, encased_section.b: 296 mm}, expect: {confined: false}}
      - {given: {hoops_at_hinges: true, encased_section.h: 596 mm}, expect: {confined: false}}
      - {expect: {confined: false}}
      - {given: {Y_con: 150 mm, Y_PNA: 178 mm}, expect: {neutral_axis: fail}}
