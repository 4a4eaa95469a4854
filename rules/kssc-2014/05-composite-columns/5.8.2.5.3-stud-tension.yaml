# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: embedded_stud_tension
clause: "5.8.2.5.3"
title: {ko: 스터드의 인장강도, en: Tensile strength of a stud}
quantities:
  concrete_by: embedded_anchors.concrete_by
  stud_height: embedded_anchors.stud_height
  anchor_edge: {name: {ko: 스터드 중심에서 콘크리트 단부까지의 거리, en: Centre of the stud to the edge of the concrete}, unit: mm}
  well_spaced:
    name: {ko: 연단거리와 간격이 충분한지 여부, en: Edge distance and spacing are ample}
    type: flag
    value: anchor_edge >= 1.5*stud_height and embedded_anchor_details.anchor_spacing >= 3*stud_height
    erratum:
      ko: 원문은 연단거리와 간격이 모두 모자란 경우만 다루나, 조합력의 조항처럼 하나만 모자라도 콘크리트 파괴를 고려한다.
      en: The text treats only a short edge with close spacing; as under combined forces, either brings in the concrete.
  concrete_matters:
    name: {ko: 인장에서 콘크리트 파괴를 고려하는지 여부, en: Failure of the concrete counts in tension}
    type: flag
    value: not well_spaced or (embedded_anchors.loading == "combined" and embedded_stud_shear.breakout)
  Q_nt_bars:
    name: {ko: 인장에 대한 앵커철근의 공칭강도, en: Nominal strength of the anchor bars in tension}
    help: {ko: 스터드 1개당 값이며 콘크리트구조기준에 따른다., en: 'It is for one stud, and comes from the concrete code.'}
    unit: N
  Q_ct_concrete:
    name: {ko: 콘크리트구조기준에 따른 설계인장강도, en: Design tensile strength by the concrete code}
    help: {ko: 스터드 1개당 값이다., en: It is for one stud.}
    unit: N
  phi_t: {name: {ko: 스터드 인장의 강도저항계수, en: Resistance factor for a stud in tension}, max: 1, value: 0.75}
  Q_nt:
    name: {ko: 스터드의 공칭인장강도, en: Nominal tensile strength of the stud}
    unit: N
    least:
      - {name: {ko: 스터드의 파단, en: the stud}, eq: 5.8.2.5.3-1, value: F_u_stud*embedded_anchors.A_sa}
      - when: concrete_matters and concrete_by == "anchor-bars"
        value: Q_nt_bars
        jump: 100%
        erratum:
          ko: 원문은 철근과 비교할 스터드의 강도를 전단강도라 적으나 인장강도이다.
          en: The text calls the strength set against the bars a shear strength; it is the tensile one.
  Q_ct:
    name: {ko: 스터드의 설계인장강도, en: Design tensile strength of the stud}
    unit: N
    least:
      - phi_t*Q_nt
      - {when: concrete_matters and concrete_by == "concrete-code", value: Q_ct_concrete, jump: 100%}
examples:
  - source: computed from the text; a short edge or a close spacing alone brings in the concrete
    tolerance: 0.0001
    given: {stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 160 mm, anchor_edge: 240 mm,
            embedded_anchor_details.anchor_spacing: 480 mm}
    cases:
      - {expect: {Q_nt: 113.411 kN, Q_ct: 85.0586 kN}}
      - {given: {anchor_edge: 235 mm}, expect: {Q_ct: incomplete}}
      - {given: {anchor_edge: 235 mm, concrete_by: anchor-bars, Q_nt_bars: 90 kN}, expect: {Q_ct: 67.5 kN}}
      - given: {embedded_anchor_details.anchor_spacing: 470 mm, concrete_by: concrete-code, Q_ct_concrete: 50 kN}
        expect: {Q_ct: 50 kN}
      - given: {embedded_anchors.Q_rt: 30 kN, embedded_anchors.Q_rv: 40 kN, embedded_stud_shear.breakout: true,
                concrete_by: anchor-bars, Q_nt_bars: 90 kN}
        expect: {Q_nt: 90 kN}
      - given: {embedded_anchors.Q_rt: 30 kN, embedded_anchors.Q_rv: 40 kN, embedded_stud_shear.breakout: false}
        expect: {Q_nt: 113.411 kN}
