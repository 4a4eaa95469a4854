# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: embedded_stud_shear
clause: "5.8.2.5.2"
title: {ko: 스터드의 전단강도, en: Shear strength of a stud}
quantities:
  concrete_by: embedded_anchors.concrete_by
  breakout: {name: {ko: 콘크리트의 전단파괴가 한계상태인지 여부, en: Breakout of the concrete in shear is a limit state}, type: flag}
  concrete_matters:
    name: {ko: 전단에서 콘크리트 파괴를 고려하는지 여부, en: Failure of the concrete counts in shear}
    type: flag
    value: breakout or (embedded_anchors.loading == "combined" and not embedded_stud_tension.well_spaced)
  Q_nv_bars:
    name: {ko: 전단에 대한 앵커철근의 공칭강도, en: Nominal strength of the anchor bars in shear}
    help: {ko: 스터드 1개당 값이며 콘크리트구조기준에 따른다., en: 'It is for one stud, and comes from the concrete code.'}
    unit: N
  Q_cv_concrete:
    name: {ko: 콘크리트구조기준에 따른 설계전단강도, en: Design shear strength by the concrete code}
    help: {ko: 스터드 1개당 값이다., en: It is for one stud.}
    unit: N
  phi_v: {name: {ko: 스터드 전단의 강도저항계수, en: Resistance factor for a stud in shear}, max: 1, value: 0.65}
  Q_nv:
    name: {ko: 스터드의 공칭전단강도, en: Nominal shear strength of the stud}
    unit: N
    least:
      - {name: {ko: 스터드의 파단, en: the stud}, eq: 5.8.2.5.2-1, value: F_u_stud*embedded_anchors.A_sa}
      - {when: concrete_matters and concrete_by == "anchor-bars", value: Q_nv_bars, jump: 100%}
  Q_cv:
    name: {ko: 스터드의 설계전단강도, en: Design shear strength of the stud}
    unit: N
    least:
      - phi_v*Q_nv
      - {when: concrete_matters and concrete_by == "concrete-code", value: Q_cv_concrete}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 19 mm, F_u_stud: 400 MPa}
    cases:
      - {given: {breakout: false}, expect: {Q_nv: 113.411 kN, Q_cv: 73.7175 kN}}
      - {given: {breakout: true}, expect: {Q_cv: incomplete}}
      - {given: {breakout: true, concrete_by: anchor-bars, Q_nv_bars: 90 kN}, expect: {Q_cv: 58.5 kN}}
      - {given: {breakout: true, concrete_by: anchor-bars, Q_nv_bars: 150 kN}, expect: {Q_cv: 73.7175 kN}}
      - {given: {breakout: true, concrete_by: concrete-code, Q_cv_concrete: 50 kN}, expect: {Q_cv: 50 kN}}
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 19 mm, F_u_stud: 400 MPa, embedded_anchors.Q_rt: 30 kN, embedded_anchors.Q_rv: 40 kN,
            breakout: false, concrete_by: anchor-bars, Q_nv_bars: 90 kN, embedded_anchors.stud_height: 160 mm,
            embedded_anchor_details.anchor_spacing: 480 mm}
    cases:
      - {given: {embedded_stud_tension.anchor_edge: 240 mm}, expect: {Q_nv: 113.411 kN}}
      - {given: {embedded_stud_tension.anchor_edge: 235 mm}, expect: {Q_nv: 90 kN}}
