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
