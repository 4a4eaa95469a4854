# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: embedded_stud_interaction
clause: "5.8.2.5.4"
title: {ko: 전단과 인장을 함께 받는 스터드, en: Studs in shear and tension}
applies: embedded_anchors.anchor == "stud" and embedded_anchors.loading == "combined"
quantities:
  Q_rt: embedded_anchors.Q_rt
  Q_rv: embedded_anchors.Q_rv
  Q_ct: embedded_stud_tension.Q_ct
  Q_cv: embedded_stud_shear.Q_cv
  interaction:
    name: {ko: 전단과 인장의 상관값, en: Interaction of shear and tension}
    eq: 5.8.2.5.4-1
    min: 0
    value: (Q_rt/Q_ct)**(5/3) + (Q_rv/Q_cv)**(5/3)
    guards:
      - require: aggregate == "normal"
        else: out-of-scope
        why:
          ko: 경량콘크리트에서 조합력을 받는 스터드는 콘크리트구조기준에 따른다.
          en: In lightweight concrete a stud under both forces follows the concrete code.
      - require: not embedded_stud_shear.concrete_matters or embedded_anchors.concrete_by == "anchor-bars"
        else: out-of-scope
        why:
          ko: 앵커철근이 없으면 콘크리트 파괴에 대한 상관관계는 콘크리트구조기준에 따른다.
          en: Without anchor bars, the interaction for failure of the concrete follows the concrete code.
requirements:
  strength: {name: {ko: 전단과 인장의 조합, en: Shear with tension}, require: interaction <= 1.0}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 19 mm, F_u_stud: 400 MPa, embedded_stud_shear.breakout: false,
            embedded_anchors.stud_height: 160 mm, embedded_stud_tension.anchor_edge: 240 mm,
            embedded_anchor_details.anchor_spacing: 480 mm, Q_rt: 55 kN, Q_rv: 49 kN}
    cases:
      - {expect: {applies: true, interaction: 0.989775, strength: pass}}
      - {given: {Q_rv: 51 kN}, expect: {interaction: 1.02468, strength: fail}}
      - given: {embedded_stud_tension.anchor_edge: 200 mm, embedded_anchors.concrete_by: anchor-bars,
                embedded_stud_shear.Q_nv_bars: 100 kN, embedded_stud_tension.Q_nt_bars: 90 kN}
        expect: {interaction: 1.33524}
      - given: {embedded_stud_tension.anchor_edge: 200 mm, embedded_anchors.concrete_by: concrete-code,
                embedded_stud_shear.Q_cv_concrete: 60 kN, embedded_stud_tension.Q_ct_concrete: 60 kN}
        expect: {interaction: out-of-scope}
      - {given: {aggregate: lightweight}, expect: {interaction: out-of-scope}}
      - {given: {Q_rt: 0 kN}, expect: {applies: false}}
      - {given: {embedded_anchors.anchor: channel}, expect: {applies: false}}
