# yaml-language-server: $schema=../../grammar/clause.schema.json
id: composite_flexure_shear
clause: 4.7.2
title: {ko: 합성부재의 휨과 전단의 조합, en: Composite members under flexure and shear}
applies: (M_ux != 0 or M_uy != 0) and (V_u != 0 or V_u_flange != 0)
quantities:
  fill_allowed:
    name: {ko: 다른 조항이 충전 콘크리트의 전단강도 합산을 허용한다, en: Another clause lets the fill add to the shear strength}
    type: flag
    value: false
requirements:
  steel_alone:
    name: {ko: 휨과 함께 작용하는 전단(강재 단면만), en: 'Shear with flexure, on the steel alone'}
    when: not fill_allowed
    cases:
      - {when: is_round, require: V_u_resultant <= shear_strength.phi_V_n}
      - require: >-
          max(ratio(abs(V_u), shear_strength.phi_V_n), ratio(abs(V_u_flange), shear_strength.phi_V_n_flange)) <= 1
    reading:
      ko: >-
        원문이 가리키는 KDS 14 31 10의 4.4.3에는 비틀림이 없을 때의 휨과 전단의 상관식이 없다. 휨과 함께 작용하는 전단은
        강재 단면만으로 받게 하고, 휨강도는 합성단면의 값을 그대로 두었다.
      en: >-
        The text cites 4.4.3 of KDS 14 31 10, which has no interaction of flexure and shear without torsion. Shear that
        acts with a moment is put on the steel alone, and the flexural strength stays that of the composite section.
  same_section:
    name:
      ko: 큰 휨과 전단이 한 단면에 작용하거나 비틀림이 있으면 강재 단면만으로 KDS 14 31 10의 4.4.3을 검토한다
      en: Where high moment and shear meet at one section, or torsion acts, the bare steel meets 4.4.3 of KDS 14 31 10
    kind: manual
examples:
  - source: computed from the text, with the shear on the steel alone
    tolerance: 0.0001
    given: {section: H-300x300x10x15, grade: SM355}
    cases:
      - {given: {M_ux: 100 kN*m, V_u: 630 kN}, expect: {applies: true, steel_alone: 0.985915, same_section: manual}}
      - {given: {M_ux: -100 kN*m, V_u: -650 kN}, expect: {steel_alone: fail}}
      - {given: {M_uy: 100 kN*m, V_u_flange: -1000 kN}, expect: {steel_alone: 0.579609}}
      - {given: {M_ux: 100 kN*m}, expect: {applies: false}}
      - {given: {V_u: 650 kN}, expect: {applies: false}}
  - source: computed from the text, with the shear on the steel alone
    tolerance: 0.0001
    given: {section: P-400x12, t_des: 12 mm, grade: SNT355E, L_v: 2 m, M_ux: 100 kN*m}
    cases:
      - {given: {V_u: 800 kN, V_u_flange: 600 kN}, expect: {steel_alone: 0.713255}}
      - {given: {V_u: 1144 kN, V_u_flange: 858 kN}, expect: {steel_alone: fail}}
